package org.waterloop.formats.erd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RunLengthsTest extends HandMade {
    /** Also holds that the series comes back. */
    private byte[] packed(float... values) throws IOException {
        Bytes bytes = new Bytes();
        RunLengths.write(bytes, values);
        Path file = Files.write(town(), bytes.toByteArray());
        float[] back = StoredFile.of(file, file, Part.QUALITY).read(input -> RunLengths.read(input, values.length));
        assertThat(back).isEqualTo(values);
        return bytes.toByteArray();
    }

    @Test
    void aLoneZeroJoinsValuesButDoesNotOpenThem() throws IOException {
        assertThat(packed(0, 1, 0, 2, 3, 3, 0, 4, 0, 0))
                .isEqualTo(
                        bytes(hex("0600 0100 0340"), 1f, 0f, 2f, hex("0280"), 3f, hex("0100 0140"), 4f, hex("0200")));
    }

    /** 20,000 is 16,383 + 3,617, or 0x3FFF + 0x0E21. */
    @Test
    void longRunsAreSplit() throws IOException {
        float[] values = new float[40_000];
        Arrays.fill(values, 20_000, 40_000, 7);
        assertThat(packed(values)).isEqualTo(bytes(hex("0400 ff3f 210e ffbf"), 7f, hex("218e"), 7f));
    }

    /** 70,000 pairs are more groups than can be counted; as plain values they are nine. */
    @Test
    void tooManyGroupsBecomeValues() throws IOException {
        float[] values = new float[140_000];
        for (int step = 0; step < values.length; step++) {
            values[step] = step - step % 2;
        }
        assertThat(packed(values)).startsWith(hex("0900 ff7f")).hasSize(2 + 9 * 2 + 4 * 140_000);
    }
}
