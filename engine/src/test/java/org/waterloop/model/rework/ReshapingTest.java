package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waterloop.model.rework.Street.MODEL;
import static org.waterloop.model.rework.Street.pipe;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Route;
import org.waterloop.model.Trigger;

class ReshapingTest {
    @Test
    void aDrawnLengthFollowsAMovedNodeAndASurveyedOneStays() {
        Model model = Reshaping.move(MODEL, List.of(ElementId.node("B")), new Point(400, 0))
                .applyTo(MODEL);

        assertThat(pipe(model, "AB").length()).isEqualTo(500);
        assertThat(pipe(model, "BC").length()).isEqualTo(450);
    }

    @Test
    void verticesMoveAlongWhenBothEndsDoAndNoNoiseCreepsIn() {
        Model bent =
                Reshaping.setVertices(MODEL, "AB", List.of(new Point(600, 0.1))).applyTo(MODEL);

        Model model = Reshaping.move(bent, List.of(ElementId.node("A"), ElementId.node("B")), new Point(0, 0.2))
                .applyTo(bent);

        assertThat(pipe(model, "AB").route().vertices()).containsExactly(new Point(600, 0.3));
    }

    @Test
    void aPipeTakesItsDrawnLengthOrAMeasuredOne() {
        List<ElementId> chosen = List.of(ElementId.link("BC"), ElementId.node("A"));

        assertThat(pipe(Reshaping.takeDrawnLengths(MODEL, chosen).applyTo(MODEL), "BC")
                        .length())
                .isEqualTo(400);
        assertThat(pipe(Reshaping.setLength(MODEL, chosen, 123.456).applyTo(MODEL), "BC")
                        .length())
                .isEqualTo(123.46);
    }

    @Test
    void aControlOnTheFlowOfAReversedPipeKeepsItsMeaning() {
        Model model = Reshaping.reverse(Street.REFERRED_TO, List.of(ElementId.link("AB")))
                .applyTo(Street.REFERRED_TO);

        assertThat(pipe(model, "AB").route()).isEqualTo(Route.of("B", "A"));
        assertThat(model.controls().get(1).trigger()).isEqualTo(new Trigger.Flow("AB", Trigger.Side.BELOW, -0.5));
    }

    @Test
    void typedLengthsDoNotUpsetTheScaleOfADrawnNetwork() {
        Model typed = MODEL.with(pipe(MODEL, "AB").withLength(900));
        Model schematic = typed.with(pipe(MODEL, "RA").withLength(4000));

        assertThat(MapScale.of(typed)).isEqualTo(new MapScale(1, true));
        assertThat(MapScale.of(schematic)).isEqualTo(new MapScale(3, false));
    }
}
