package org.waterloop.desktop.demands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.demand.DemandUnits;

class ImportViewTest {
    @Test
    void aYearIsAYearInDutch() {
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag("nl"));
        try {
            assertThat(DemandUnits.all().stream().map(ImportView::symbol))
                    .contains("m³/jaar")
                    .doesNotContain("m³/year");
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }
}
