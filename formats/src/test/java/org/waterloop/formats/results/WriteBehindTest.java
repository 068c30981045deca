package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WriteBehindTest {
    private final byte[] bytes = new byte[3_500_000];

    @Test
    void allBytesArriveInTheirOrder() throws IOException {
        new Random(1).nextBytes(bytes);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new WriteBehind(file)) {
            out.write(bytes[0]);
            for (int start = 1; start < bytes.length; start += 300_007) {
                out.write(bytes, start, Math.min(300_007, bytes.length - start));
            }
        }
        assertThat(file.toByteArray()).isEqualTo(bytes);
    }

    @Test
    void aFailureOnTheOtherThreadReachesTheWriter() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> {
                    try (OutputStream out = new WriteBehind(full)) {
                        out.write(bytes, 0, 1 << 20);
                    }
                })
                .isInstanceOf(IOException.class)
                .hasMessage("No space left on device");
    }
}
