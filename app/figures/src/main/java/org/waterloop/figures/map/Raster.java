package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Draws smooth lines and dots straight into the pixels of an opaque image. Java2D spends far more on setting up a
 * short line than on its pixels, which a map of a whole city cannot afford.
 */
final class Raster implements QuickPen {
    private static final int OPAQUE = 0xff000000;
    private static final int FULL = 256;
    private static final double FINE = 1 << 24;
    private static final double OVERLAP = 0.33;

    private final int[] pixels;
    private final int columns;
    private final int rows;
    private final double scale;

    private Raster(int[] pixels, int columns, int rows, double scale) {
        this.pixels = pixels;
        this.columns = columns;
        this.rows = rows;
        this.scale = scale;
    }

    /** Null for an image that does not keep its own pixels as red, green and blue in an int each. */
    static @Nullable Raster of(BufferedImage image, double scale) {
        return image.getType() != BufferedImage.TYPE_INT_BGR
                        && image.getRaster().getDataBuffer() instanceof DataBufferInt buffer
                        && buffer.getSize() == image.getWidth() * image.getHeight()
                ? new Raster(buffer.getData(), image.getWidth(), image.getHeight(), scale)
                : null;
    }

    void fill(Color colour) {
        Arrays.fill(pixels, colour.getRGB() | OPAQUE);
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, double width, Color colour) {
        if (Math.abs(toX - fromX) >= Math.abs(toY - fromY)) {
            sweep(fromX * scale, fromY * scale, toX * scale, toY * scale, width * scale, colour.getRGB(), true);
        } else {
            sweep(fromY * scale, fromX * scale, toY * scale, toX * scale, width * scale, colour.getRGB(), false);
        }
    }

    /** Steps along the axis in which the line is longest, and at each step covers a strip across it. */
    private void sweep(
            double along, double across, double alongEnd, double acrossEnd, double width, int rgb, boolean level) {
        int alongCount = level ? columns : rows;
        int acrossCount = level ? rows : columns;
        int alongStride = level ? 1 : columns;
        int acrossStride = level ? columns : 1;
        double slope = alongEnd == along ? 0 : (acrossEnd - across) / (alongEnd - along);
        double half = width / 2 * Math.sqrt(1 + slope * slope);
        // Lines that meet reach a little into each other, or their partly covered ends would show as a seam.
        double overlap = width * OVERLAP;
        // Places are in 256ths of a pixel. The edge of the strip is finer still, since its errors add up.
        int start = Math.max(0, (int) (((along < alongEnd ? along : alongEnd) - overlap) * FULL));
        int end = Math.min(alongCount * FULL, (int) (((along < alongEnd ? alongEnd : along) + overlap) * FULL));
        int first = start / FULL;
        long edge = (long) ((across + (first + 0.5 - along) * slope - half) * FINE);
        long rise = (long) (slope * FINE);
        long breadth = (long) (2 * half * FULL);
        for (int step = first; step * FULL < end; step++) {
            int share = Math.min(end, (step + 1) * FULL) - Math.max(start, step * FULL);
            long low = edge >> 16;
            long high = Math.min((long) acrossCount * FULL, low + breadth);
            if (high > 0 && low < high) {
                strip(step * alongStride, acrossStride, (int) Math.max(0, low), (int) high, rgb, share);
            }
            edge += rise;
        }
    }

    private void strip(int origin, int stride, int low, int high, int rgb, int share) {
        int index = origin + (low >> 8) * stride;
        int from = low;
        for (int next = (low | (FULL - 1)) + 1; next < high; next += FULL) {
            blend(index, rgb, ((next - from) * share) >> 8);
            index += stride;
            from = next;
        }
        blend(index, rgb, ((high - from) * share) >> 8);
    }

    @Override
    public void dot(double x, double y, double radius, Color colour) {
        double centreX = x * scale;
        double centreY = y * scale;
        double reach = radius * scale + 0.5;
        int rgb = colour.getRGB();
        int left = Math.max(0, (int) (centreX - reach + 0.5));
        int right = Math.min(columns, (int) (centreX + reach + 0.5));
        int bottom = Math.min(rows, (int) (centreY + reach + 0.5));
        for (int row = Math.max(0, (int) (centreY - reach + 0.5)); row < bottom; row++) {
            double down = row + 0.5 - centreY;
            for (int column = left; column < right; column++) {
                double aside = column + 0.5 - centreX;
                int cover = (int) (FULL * (reach - Math.sqrt(aside * aside + down * down)));
                blend(row * columns + column, rgb, Math.max(0, Math.min(FULL, cover)));
            }
        }
    }

    /** Red and blue are far enough apart in an int to be mixed in one multiplication. */
    private void blend(int index, int rgb, int cover) {
        int below = pixels[index];
        int rest = FULL - cover;
        int redAndBlue = ((rgb & 0xff00ff) * cover + (below & 0xff00ff) * rest) >>> 8;
        int green = ((rgb & 0xff00) * cover + (below & 0xff00) * rest) >>> 8;
        pixels[index] = OPAQUE | (redAndBlue & 0xff00ff) | (green & 0xff00);
    }
}
