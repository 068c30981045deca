package org.waterloop.figures.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.Formats;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class LinkColoursTest {
    private static final String MAIN = """
            [JUNCTIONS]
            a 0 1
            b 0 1
            [RESERVOIRS]
            R 50
            [PIPES]
            p1 R a 100 300 130
            p2 a b 100 300 130
            """;

    private static Results run(Path file, String text) throws IOException {
        return Simulation.of(Formats.read(Files.writeString(file, text)).model())
                .run();
    }

    @Test
    void aNewPipeBetweenOldNodesDoesNotTakeTheirColour(@TempDir Path folder) throws IOException {
        Results doubled = run(folder.resolve("doubled.inp"), MAIN + "p3 a b 100 300 130\n");
        Situation situation = Situation.of(doubled.model(), doubled, Duration.ZERO)
                .with(new RunPair("Doubled", doubled, "Single", run(folder.resolve("single.inp"), MAIN)))
                .showingDifferences();
        LinkColours colours = new LinkColours(new MapContent(
                situation, new NetworkShape(doubled.model()), Colouring.standard(situation), Palette.LIGHT));
        assertThat(colours.of(1, 0, 1)).isNotEqualTo(Palette.LIGHT.ink());
        assertThat(colours.of(2, 0, 1)).isEqualTo(Palette.LIGHT.ink());
    }
}
