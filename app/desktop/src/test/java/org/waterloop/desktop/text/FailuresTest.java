package org.waterloop.desktop.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void lackOfMemoryGetsAdviceAlsoWhenItIsWrapped() {
        assertThat(Failures.line(new IllegalStateException(new OutOfMemoryError())))
                .contains("not enough memory", "-Xmx");
    }

    @Test
    void aFaultIsOneShortLine() {
        assertThat(Failures.line(new IllegalStateException("x".repeat(5000) + "\nmore")))
                .startsWith("Unexpected error (IllegalStateException: xx")
                .hasSizeLessThan(250);
    }
}
