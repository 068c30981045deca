package org.waterloop.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Point;

class SectionsWindowTest extends WindowFixture {
    private void run(String command) {
        robot.push(KeyCode.CONTROL, KeyCode.K).write(command, 0).push(KeyCode.ENTER);
    }

    private Overlay overlay() {
        return window.map().figure().getValue().content().colouring().overlay();
    }

    private List<String> valves() {
        return onFxThread(() -> window.project().model().getValue().isolationValves().stream()
                .map(IsolationValve::id)
                .toList());
    }

    /** R - a - b - c in a line, with a valve where each pipe starts. */
    @Test
    void valvesAreImportedFailedPlacedAndUndone() throws IOException {
        dialogs.file = Files.writeString(folder.resolve("line.inp"), """
                [RESERVOIRS]
                R 30
                [JUNCTIONS]
                a 0 1
                b 0 1
                c 0 1
                [PIPES]
                P1 R a 100 100 100
                P2 a b 100 100 100
                P3 b c 100 100 100
                [COORDINATES]
                R 0 0
                a 100 0
                b 200 0
                c 300 0
                """);
        click("#welcome-open");
        await(() -> window.project().isEditable().get());
        dialogs.file = Files.writeString(folder.resolve("valves.csv"), "link;node\nP1;R\nP2;a\nP3;b\n");
        run("Import Isolation");
        await(() -> text("#sections-verdict").startsWith("4 sections between 3 isolation valves"));
        Map<String, Shade> colours = onFxThread(() -> overlay().links().byName());
        assertThat(colours.get("P2")).isNotIn(colours.get("P1"), colours.get("P3"));

        robot.interact(() -> window.selection().set(List.of(ElementId.link("P2"))));
        await(() -> overlay().links().byName().keySet().equals(Set.of("P2", "P3"))
                && overlay().valves().byName().keySet().equals(Set.of("V2")));
        click("#sections-closing .check-box");
        await(() -> text(".closing-title").equals("S-P2 + S-P1")
                && overlay().valves().byName().get("V1").text().equals("To close"));

        run("Place or Remove Isolation");
        Runnable clickNearB = () -> {
            Viewport view = window.map().camera().viewport().getValue();
            Point place = new Point(190, 0);
            window.map().tool().getValue().click(window.map().pointer(view.x(place), view.y(place), false));
        };
        robot.interact(clickNearB);
        await(() -> text("#sections-verdict").startsWith("5 sections"));
        robot.interact(clickNearB);
        assertThat(valves()).containsExactly("V1", "V2", "V3");
        robot.interact(
                () -> IntStream.range(0, 3).forEach(step -> window.project().undo()));
        assertThat(valves()).isEmpty();
    }
}
