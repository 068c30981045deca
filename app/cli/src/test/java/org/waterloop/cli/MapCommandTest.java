package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.Formats;

class MapCommandTest extends CommandFixture {
    private static final String PLACED = STREET + "[COORDINATES]\nLake 0 0\nAsh 600 800\n";

    @Test
    void theEndingChoosesTheFormat() throws IOException {
        Path model = model(PLACED);
        for (String name : new String[] {"m.dxf", "m.pdf", "m.png", "m.svg"}) {
            assertThat(call("map", model, "--out", file(name), "--time", "1").status())
                    .isZero();
        }

        assertThat(names()).containsExactly("m.dxf", "m.pdf", "m.png", "m.svg", "model.inp");
        assertThat(Files.readAllBytes(file("m.pdf"))).startsWith('%', 'P', 'D', 'F');
        assertThat(Files.readAllBytes(file("m.png"))).startsWith(0x89, 'P', 'N', 'G');
        assertThat(file("m.svg")).content().contains(">Day 1, 1:00<", ">Pressure (m)<", ">Lake<");
        assertThat(file("m.dxf")).content().contains("JUNCTIONS\r\n10\r\n600.0\r\n20\r\n800.0");
    }

    @Test
    void aMacroForInputIsDrawnWithoutCalculating() throws IOException {
        Path model = model(PLACED);
        Situation input = Situation.of(Formats.read(model).model());
        ColourScheme colours = ColourScheme.of(Choice.standard(input));
        Macro.of(input, colours, MapOptions.STANDARD, Optional.empty()).save(file("look.mci"));

        Answer answer = call("map", model, "--out", file("m.svg"), "--macro", file("look.mci"));

        assertThat(answer.status()).isZero();
        assertThat(file("m.svg")).content().contains(">Input<").doesNotContain("Pressure");
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndLeavesNoFile() throws IOException {
        Path svg = file("m.svg");

        assertThat(call("map", model(STREET), "--out", svg).err()).contains("no node has coordinates");
        Path model = model(PLACED);
        assertThat(call("map", model, "--out", file("m.jpg")).err()).contains(".pdf .png .svg .dxf");
        assertThat(call("map", model, "--out", svg, "--macro", file("none.mco")).err())
                .contains("none.mco");
        Answer late = call("map", model, "--out", svg, "--time", "3");
        assertThat(late.err()).contains("--time 3:00 lies outside the results, which run from 0:00 to 2:00");
        assertThat(late.status()).isEqualTo(2);
        assertThat(names()).containsExactly("model.inp");
    }

    @Test
    void aScenarioIsDrawnAgainstTheBaseAndTheOtherWayRound() throws IOException {
        Path town = Path.of(System.getProperty("waterloop.root"), "sample-projects", "zuiddorp", "ZUIDDORP.PRO");
        Path svg = file("m.svg");
        assertThat(call("map", town, "--out", svg, "--stop", "1", "--scenario", "second-main", "--against-base")
                        .status())
                .isZero();
        assertThat(svg)
                .content()
                .contains(">Pressure, difference (m)<", ">only in this run<")
                .doesNotContain("only in the reference");
        assertThat(call("map", town, "--out", svg, "--stop", "1", "--against", "second-main")
                        .status())
                .isZero();
        assertThat(svg).content().contains(">only in the reference<", "stroke-dasharray");
        assertThat(call("map", town, "--out", svg, "--against", "none").err()).contains("there is no scenario");
        assertThat(call("map", town, "--out", file("m.dxf"), "--against-base").err())
                .contains("no results to compare");
    }

    @Test
    void theBackdropIsDrawnAndNeverWrittenOver() throws IOException {
        Path model = model(PLACED + "[BACKDROP]\nFILE town.png\n");
        assertThat(call("map", model, "--out", file("m.svg")).err()).contains("town.png", "left off the map");
        ImageIO.write(
                new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB),
                "png",
                file("town.png").toFile());
        byte[] picture = Files.readAllBytes(file("town.png"));
        assertThat(call("map", model, "--out", file("with.svg")).status()).isZero();
        assertThat(file("with.svg")).content().contains("<image");
        assertThat(call("map", model, "--out", file("town.png")).status()).isEqualTo(2);
        assertThat(file("town.png")).hasBinaryContent(picture);
    }
}
