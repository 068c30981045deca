package org.waterloop.desktop.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.workspace.Workspace;

class DashboardTest extends StreetFixture {
    /** A pump lifts 36 m³/h by 40 m to J; a tank of 100 m² gives 50 m³/h to K; H is too high to get its 14 m³/h. */
    private static final String WORKS = """
            [JUNCTIONS]
            J 0 36
            K 0 50
            H 45 14
            [RESERVOIRS]
            R 0
            [TANKS]
            T 30 4 0 5 11.28379
            [PIPES]
            k T K 1 500 130
            h J H 1 500 130
            [PUMPS]
            P R J HEAD C
            [CURVES]
            C 0 60
            C 72 20
            [ENERGY]
            GLOBAL PRICE 0.1
            [TIMES]
            DURATION 2:00
            [OPTIONS]
            UNITS CMH
            DEMAND MODEL PDA
            REQUIRED PRESSURE 10
            """;

    @Test
    void tilesGiveTheFiguresOfTheRunAndLeadToTheirElements() throws IOException {
        project.switchTo(Workspace.open(Files.writeString(file.resolveSibling("works.inp"), WORKS), home));
        Dashboard dashboard = new Dashboard(outcome.situation(), selection, clock, jobs, dialogs);
        dashboard.inSight().set(true);
        jobs.finish();
        assertThat(dashboard.tiles().getValue()).isEmpty();

        calculate();
        clock.set(Duration.ofHours(2));
        jobs.finish();

        // The pump draws 0.01 m³/s × 40 m × 9.8 kN/m³ / 0.75 = 5.2 kW.
        List<Indicator> tiles = dashboard.tiles().getValue();
        assertThat(tiles.stream().map(tile -> tile.title() + " " + tile.amount().text()))
                .containsExactly(
                        "Supply 72 m³",
                        "Delivered 86.0 %",
                        "Lowest pressure -5.0 m",
                        "Tank T 60 %",
                        "Pump energy 10 kWh",
                        "Water balance 100.00 %");
        assertThat(tiles.get(4).detail()).startsWith("Costs 12.5");
        dashboard.follow(tiles.get(1));
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("H"));
        dashboard.follow(tiles.get(4));
        assertThat(selection.elements().getValue()).containsExactly(ElementId.link("P"));
        assertThat(dashboard.printable()).isInstanceOf(Printable.Picture.class);
    }
}
