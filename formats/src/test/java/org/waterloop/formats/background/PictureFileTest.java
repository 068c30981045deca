package org.waterloop.formats.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Mutations;

class PictureFileTest {
    @TempDir
    Path folder;

    /** Red above noise, which does not pack into nothing. */
    private static byte[] picture(String format) throws IOException {
        BufferedImage image = new BufferedImage(120, 80, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        for (int pixel = 0; pixel < 120 * 80; pixel++) {
            image.setRGB(pixel % 120, pixel / 120, pixel < 120 * 40 ? 0xff0000 : 0x404040 * random.nextInt(4));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private PictureFile read(byte[] bytes) throws IOException {
        return PictureFile.read(Files.write(folder.resolve("map.png"), bytes), 2400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void aLargePictureIsSubsampledAndKeepsItsSize(String format) throws IOException {
        PictureFile read = read(picture(format));
        assertThat(List.of(
                        read.width(),
                        read.height(),
                        read.pixels().getWidth(),
                        read.pixels().getHeight()))
                .containsExactly(120, 80, 60, 40);
        assertThat(new Color(read.pixels().getRGB(30, 5)).getRed()).isGreaterThan(250);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void aPictureThatIsCutShortIsRefused(String format) throws IOException {
        byte[] whole = picture(format);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length * 3 / 4)))
                .hasMessageContainingAll("map.png", "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void anyDamageGivesAPictureOrAProblem(String format) throws IOException {
        Mutations.ofBytes(
                picture(format), 60, bytes -> assertThat(read(bytes).width()).isPositive());
    }

    @Test
    void anEnormousPictureIsRefusedByItsHeader() throws IOException {
        byte[] bytes = ByteBuffer.wrap(picture("png"))
                .putInt(16, 50_000)
                .putInt(20, 40_000)
                .array();
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("too large");
    }

    @Test
    void textIsNoPicture() {
        assertThatThrownBy(() -> read("[TITLE]".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("no PNG");
    }
}
