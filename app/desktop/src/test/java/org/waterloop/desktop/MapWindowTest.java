package org.waterloop.desktop;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.map.MapOptions;

class MapWindowTest extends WindowFixture {
    @Test
    void isolinesGetTheirKeyAndAClickInTheOverviewMovesTheView() throws IOException {
        openCopyOf("zuiddorp/ZUIDDORP.PRO");
        robot.interact(() -> window.map().options().set(MapOptions.STANDARD.with(draft -> {
            draft.overview = true;
            draft.isolines = "elevation";
            draft.isolineInterval = 2;
        })));
        await(() -> text("#map-key").equals("Isolines: Ground level, every 2 m"));
        Extent network = onFxThread(() -> window.map().shape().extent().orElseThrow());
        robot.interact(() ->
                window.map().camera().show(Extent.at(network.corners().get(0)).grownBy(50)));

        click("#map-overview-window");

        await(() -> window.map().camera().viewport().getValue().centre().distanceTo(network.centre())
                < network.width() / 50);
    }
}
