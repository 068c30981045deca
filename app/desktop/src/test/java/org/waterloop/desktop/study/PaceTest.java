package org.waterloop.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
    private long now;
    private final Pace pace = new Pace(() -> now);

    private String at(int seconds, double fraction) {
        now = Duration.ofSeconds(seconds).toNanos();
        return pace.at(fraction);
    }

    @Test
    void theTimeLeftFollowsFromThePaceAfterPreparing() {
        assertThat(at(0, 0)).isEqualTo("Preparing…");
        assertThat(at(600, 0.1)).isEqualTo("10.0 % done.");
        assertThat(at(602, 0.11)).isEqualTo("11.0 % done.");
        // A tenth in 50 s leaves 400 s for the other eight.
        assertThat(at(650, 0.2)).isEqualTo("20.0 % done. About 7 minutes left.");
        // The quick start no longer counts: a tenth in 3,450 s leaves 6.7 hours for the other seven.
        assertThat(at(4100, 0.3)).isEqualTo("30.0 % done. About 7 hours left.");
        assertThat(at(4200, 0.999)).isEqualTo("99.9 % done. At most a minute left.");
    }
}
