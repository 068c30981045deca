package org.waterloop.formats.background;

import java.awt.image.BufferedImage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Limits;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A picture as it was read.
 *
 * @param pixels all of them, or every second, third and so on in both directions
 * @param width in the file's own pixels
 */
public record PictureFile(BufferedImage pixels, int width, int height) {
    private static final int LONGEST_SIDE = 65_535;

    /** Keeps at most so many pixels. Throws a {@link ProblemException} that names the file and the cause. */
    public static PictureFile read(Path file, long mostPixels) {
        Problem problem;
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (readers.hasNext()) {
                return read(readers.next(), in, mostPixels);
            }
            problem = Problem.error("this is no PNG, JPEG, GIF, BMP or TIFF picture");
        } catch (ProblemException refused) {
            problem = refused.problems().get(0);
        } catch (FileNotFoundException closed) {
            problem = Problem.error(
                    "cannot be read: {0}", Files.exists(file) ? "permission denied" : "no such file or folder");
        } catch (OutOfMemoryError full) {
            problem = Limits.outOfMemory();
        } catch (IOException | RuntimeException failure) {
            // Java's decoders throw whatever a wrong count leads them into, and some wrap a full heap.
            problem = failure.getCause() instanceof OutOfMemoryError ? Limits.outOfMemory() : damaged();
        }
        throw BackgroundFiles.refusal(Disk.nameOf(file), problem);
    }

    private static PictureFile read(ImageReader reader, ImageInputStream in, long mostPixels) throws IOException {
        try {
            if (reader.getFormatName().equals("bmp") && declaredLength(in) > in.length()) {
                throw new ProblemException(damaged());
            }
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > Limits.PICTURE_PIXELS || Math.max(width, height) > LONGEST_SIDE) {
                throw new ProblemException(Problem.error(
                        "a picture of {0} by {1} pixels is too large; the limit is {2} million pixels, and {3} along a side",
                        width, height, Limits.PICTURE_PIXELS / 1_000_000, LONGEST_SIDE));
            }
            // Half a JPEG gives only a warning, and a picture that ends in grey.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            int step = (int) Math.max(1, Math.ceil(Math.sqrt((double) width * height / mostPixels)));
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceSubsampling(step, step, 0, 0);
            BufferedImage pixels = reader.read(0, part);
            if (warnings.stream().anyMatch(warning -> warning.matches("(?is).*(truncated|premature|bad huffman).*"))) {
                throw new ProblemException(damaged());
            }
            return new PictureFile(pixels, width, height);
        } finally {
            reader.dispose();
        }
    }

    /** Of a BMP file, whose decoder does not notice that rows are missing. */
    private static long declaredLength(ImageInputStream in) throws IOException {
        in.seek(2);
        long length = Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
        in.seek(0);
        return length;
    }

    private static Problem damaged() {
        return Problem.error("the picture is cut short, damaged, or packed in a way that Waterloop cannot read");
    }
}
