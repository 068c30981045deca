package org.waterloop.desktop.tapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Model;
import org.waterloop.model.Options;

class MomentsTest {
    @Test
    void theClockIsOnlyNamedWhereItDiffers() {
        Model evening = Model.empty().with(Options.CLOCK_START, Duration.ofHours(20));

        assertThat(Moments.text(Model.empty(), Duration.ofHours(7))).isEqualTo("7:00");
        assertThat(Moments.text(evening, Duration.ofHours(7))).isEqualTo("7:00 (clock time 3:00)");
    }
}
