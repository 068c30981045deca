package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ScratchFileTest {
    @Test
    void anInterruptedThreadReadsAndWritesAndStaysInterrupted() throws IOException {
        ScratchFile file = new ScratchFile();
        Thread.currentThread().interrupt();
        try {
            file.append(new byte[] {1, 2, 3});
            file.append(new byte[] {4, 5});
            assertThat(file.read(2, 2)).containsExactly(3, 4);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file.read(0, 5)).containsExactly(1, 2, 3, 4, 5);
        assertThatThrownBy(() -> file.read(4, 2)).isInstanceOf(EOFException.class);
    }
}
