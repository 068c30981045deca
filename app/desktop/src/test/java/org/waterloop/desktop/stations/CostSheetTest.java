package org.waterloop.desktop.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Options;
import org.waterloop.model.edit.Edit;

class CostSheetTest extends LibraryFixture {
    @Test
    void theChartAndItsCursorFollowTheClockOnTheWall() throws IOException {
        openTutorial();
        project.apply("", new Edit.SetOption<>(Options.CLOCK_START, Duration.ofMinutes(390)));
        calculate();
        clock.set(Duration.ofHours(2));
        CostSheet sheet = new CostSheet(outcome.situation().getValue(), CostSheet.Span.MOMENT);

        XyChart chart = sheet.chart(List.of(), CostFigure.ELECTRIC_POWER, Palette.LIGHT, true);

        assertThat(chart.series().get(0).points().get(0).x()).isEqualTo(6.5);
        assertThat(chart.cursor()).isEqualTo(8.5);
        assertThat(chart.y().title()).isEqualTo("Electric power (kW)");
        assertThat(sheet.table(List.of()).caption()).isEqualTo("At 08:30");
    }
}
