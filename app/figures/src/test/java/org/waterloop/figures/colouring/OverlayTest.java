package org.waterloop.figures.colouring;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;

class OverlayTest {
    @Test
    void valuesFallInClassesAndTheRestIsGrey() {
        Situation situation = Situation.of(Model.builder()
                .add(Junction.of("a", 0))
                .add(Junction.of("b", 0))
                .add(Junction.of("c", 0))
                .build());
        Ramp ramp = new Ramp(List.of(Color.RED, Color.GREEN, Color.BLUE));
        Shading shading = Shading.ofValues(
                "Flow", Map.of("a", 29.9, "b", 60.0, "c", Double.NaN), List.of(30.0, 60.0), ramp, Wording.ENGLISH);
        Colouring colouring = Colouring.of(Overlay.ofNodes(shading), LegendLayout.STANDARD, situation);

        assertThat(IntStream.range(0, 3).mapToObj(node -> colouring.ofNode(situation, node, Palette.LIGHT)))
                .containsExactly(Color.RED, Color.BLUE, Palette.LIGHT.noValue());
        assertThat(Legends.of(colouring, situation, Palette.LIGHT, Wording.ENGLISH, true)
                        .values())
                .flatMap(Legend::entries)
                .map(entry -> entry.text())
                .containsExactly("60 and more", "30 – 60", "below 30");
    }
}
