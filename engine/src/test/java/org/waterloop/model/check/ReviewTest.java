package org.waterloop.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;

class ReviewTest {
    /** A square of 100 m, drawn in kilometres. */
    private static Model.Builder block() {
        return Model.builder()
                .add(Reservoir.of("a", 40).withPosition(new Point(0, 0)))
                .add(at("b", 0.1, 0))
                .add(at("c", 0.1, 0.1))
                .add(at("d", 0, 0.1))
                .add(pipe("a", "b"))
                .add(pipe("b", "c"))
                .add(pipe("c", "d"))
                .add(pipe("d", "a"));
    }

    private static Junction at(String id, double x, double y) {
        return Junction.of(id, 0).withPosition(new Point(x, y));
    }

    private static Pipe pipe(String from, String to) {
        return Pipe.of(from + to, from, to, 100, 0.1, 1e-4);
    }

    private static List<String> review(Model.Builder model) {
        return Review.of(model.build()).stream()
                .map(problem -> problem.message().text())
                .toList();
    }

    @Test
    void aSoundNetworkGivesNothing() {
        assertThat(review(block())).isEmpty();
    }

    @Test
    void partsWithoutASourceAndNodesWithoutALinkOrAPlaceAreNamed() {
        assertThat(review(block().add(at("e", 1, 1))
                        .add(at("f", 1, 1.1))
                        .add(pipe("e", "f"))
                        .add(Junction.of("g", 0))))
                .containsExactly(
                        "node e lies in a part of 2 nodes that no link joins to a tank or fixed head",
                        "node g has no link",
                        "node g has no coordinates");
    }

    @ParameterizedTest
    @CsvSource({"0.0003, true", "0.002, false"})
    void aDeadEndAgainstAnotherPipeIsFoundAtTheScaleOfTheMap(double gap, boolean found) {
        List<String> said = review(block().add(at("e", 0.2, 0.1))
                .add(at("f", 0.2, 0))
                .add(at("g", 0.05, -gap))
                .add(pipe("c", "e"))
                .add(pipe("e", "f"))
                .add(pipe("f", "g")));
        assertThat(said)
                .isEqualTo(found ? List.of("dead end g lies 0.3 m from link ab without joining it") : List.of());
    }

    @Test
    void aPipeEnteredTwiceIsFoundWhicheverWayItRuns() {
        assertThat(review(block().add(pipe("b", "a")).add(pipe("c", "b").withDiameter(0.2))))
                .singleElement()
                .asString()
                .startsWith("pipe ba may be a copy of pipe ab");
    }

    @Test
    void aRoughnessOfAnotherFormulaAndADiameterInMetresStandOut() {
        assertThat(review(block().add(pipe("a", "c").withRoughness(0.12))
                        .add(pipe("b", "d").withDiameter(0.0002))))
                .containsExactly(
                        "pipe bd has an unlikely diameter of 0.2 mm",
                        "pipe ac has a roughness of 120, which is unlikely for Darcy-Weisbach (Colebrook-White)");
        assertThat(review(block().set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)))
                .hasSize(4);
    }

    @Test
    void aBrokenModelCanBeReviewedAndLongListsAreCutShort() {
        Model.Builder model = block().add(pipe("a", "nowhere").withDiameter(Double.NaN));
        IntStream.range(0, 40).forEach(number -> model.add(at("loose" + number, number, 5)));
        assertThat(review(model)).hasSize(26).endsWith("15 more parts are not connected");
    }
}
