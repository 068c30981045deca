package org.waterloop.figures.isoline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Grid;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

class IsolinesTest {
    /** Rises by 1 m in 100 m to the east, from 0.5 to 9.5 m. */
    private static final Model SLOPE = Grid.town(10, 6, (x, y) -> 0.5 + x / 100);

    @Test
    void aSlopeGivesOneStraightLineForEachLevel() {
        List<Isolines.Line> lines = ground(SLOPE, 2).lines();

        assertThat(lines).extracting(Isolines.Line::level).containsExactly(2.0, 4.0, 6.0, 8.0);
        assertThat(lines).extracting(Isolines.Line::major).containsExactly(false, true, false, true);
        assertThat(lines).allSatisfy(line -> {
            assertThat(line.extent().west()).isCloseTo(100 * line.level() - 50, within(1e-6));
            assertThat(line.extent().width()).isCloseTo(0, within(1e-6));
            assertThat(line.extent().height()).isCloseTo(500, within(1e-6));
        });
    }

    @Test
    void aHillIsRinged() {
        List<Isolines.Line> lines = ground(Grid.town(5, 5, (x, y) -> x == 200 && y == 200 ? 15 : 5), 10)
                .lines();

        assertThat(lines).hasSize(1);
        assertThat(lines.get(0).extent()).isEqualTo(new Extent(150, 150, 250, 250));
        assertThat(lines.get(0).points()).endsWith(lines.get(0).points().get(0));
    }

    @Test
    void noLineCrossesTheFieldsBetweenTwoVillages() {
        Model town = Grid.town(30, 6, (x, y) -> 0.5 + x / 100);
        Model villages = town.withAll(
                Table.NODES,
                town.nodes().stream()
                        .filter(node ->
                                node.position().x() <= 500 || node.position().x() >= 2400)
                        .toList());

        assertThat(ground(villages, 4).lines()).extracting(Isolines.Line::level).containsExactly(4.0, 28.0);
    }

    @Test
    void theIntervalIsRoundAndNeverAbsurdlyFine() {
        assertThat(ground(SLOPE, 0).interval()).isEqualTo(1);
        assertThat(ground(SLOPE, 1e-9).interval()).isEqualTo(0.1);
    }

    @Test
    void nodesOnOneLineOrWithoutValuesGiveNoLines() {
        assertThat(ground(Grid.town(10, 1, (x, y) -> x), 100).lines()).isEmpty();
        assertThat(ground(Grid.town(4, 4, (x, y) -> Double.NaN), 0).lines()).isEmpty();
        assertThat(ground(Model.empty(), 0).lines()).isEmpty();
    }

    private static Isolines ground(Model model, double interval) {
        return Isolines.trace(Mesh.of(model), Measures.GROUND_LEVEL, Situation.of(model), interval, 2);
    }
}
