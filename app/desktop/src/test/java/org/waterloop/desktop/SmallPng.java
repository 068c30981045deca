package org.waterloop.desktop;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes a picture with 256 colours, which takes a third of the room and hardly shows in a picture of a window. */
final class SmallPng {
    private static final int COLOURS = 256;

    private SmallPng() {}

    static void write(int[] pixels, int width, Path file) throws IOException {
        int[] colours = Arrays.stream(pixels).sorted().distinct().toArray();
        int[] which = Arrays.stream(pixels)
                .map(pixel -> Arrays.binarySearch(colours, pixel))
                .toArray();
        long[] counts = new long[colours.length];
        Arrays.stream(which).forEach(colour -> counts[colour]++);

        // Each next colour of the palette is the one that is served worst so far, by its area, so flat areas stay
        // exact.
        int[] palette = new int[COLOURS];
        int[] nearest = new int[colours.length];
        int[] errors = new int[colours.length];
        Arrays.fill(errors, Integer.MAX_VALUE);
        for (int entry = 0; entry < COLOURS; entry++) {
            palette[entry] = colours[
                    IntStream.range(0, colours.length)
                            .reduce((one, other) ->
                                    counts[one] * errors[one] >= counts[other] * errors[other] ? one : other)
                            .orElseThrow()];
            for (int colour = 0; colour < colours.length; colour++) {
                int error = squaredDistance(colours[colour], palette[entry]);
                if (error < errors[colour]) {
                    errors[colour] = error;
                    nearest[colour] = entry;
                }
            }
        }

        IndexColorModel model = new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        width,
                        image.getHeight(),
                        Arrays.stream(which).map(colour -> nearest[colour]).toArray());
        ImageIO.write(image, "png", file.toFile());
    }

    private static int squaredDistance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((one >> shift) & 255) - ((other >> shift) & 255);
            sum += difference * difference;
        }
        return sum;
    }
}
