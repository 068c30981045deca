package org.waterloop.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ParcelsTest {
    @Test
    void thinningKeepsTheVolumeTheMassAndAFront() {
        Parcels row = new Parcels();
        for (int parcel = 0; parcel < 10_000; parcel++) {
            row.add(true, 1, (parcel < 4001 ? 0 : 100) + parcel * 1e-6, 0);
            row.thin(128);
            assertThat(row.count()).isLessThanOrEqualTo(128);
        }
        assertThat(row.volume()).isEqualTo(10_000);
        assertThat(row.take(false, 4001)).isCloseTo(4000 * 4001 / 2 * 1e-6, within(1e-9));
        assertThat(row.mass()).isCloseTo(5999 * (100 + 7000e-6), within(1e-6));
    }
}
