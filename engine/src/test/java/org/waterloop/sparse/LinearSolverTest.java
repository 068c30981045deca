package org.waterloop.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearSolverTest {
    /** A square grid has long columns, which take another way through the tuned solver than streets do. */
    @ParameterizedTest
    @EnumSource
    void findsThePotentialsFromWhichTheCurrentsWereMade(SolverKind kind) {
        int side = 45;
        int[] starts = IntStream.range(0, 2 * side * (side - 1))
                .map(edge -> edge % 2 == 0 ? edge / 2 : edge / 2 / (side - 1) * side + edge / 2 % (side - 1))
                .toArray();
        int[] ends = IntStream.range(0, starts.length)
                .map(edge -> starts[edge] + (edge % 2 == 0 ? side : 1))
                .toArray();
        Elimination elimination = Elimination.of(side * side, new int[] {side * side - 3}, starts, ends);
        Random random = new Random(1);
        double[] potentials = random.doubles(side * side).toArray();
        double[] weights = new double[elimination.weightCount()];
        double[] currents = new double[potentials.length];
        weights[5] = 2;
        currents[5] = 2 * potentials[5];
        for (int edge = 0; edge < starts.length; edge++) {
            int one = elimination.position(starts[edge]);
            int other = elimination.position(ends[edge]);
            double weight = 0.1 + random.nextDouble();
            weights[elimination.slot(one, other)] += weight;
            currents[one] += weight * (potentials[one] - potentials[other]);
            currents[other] -= weight * (potentials[one] - potentials[other]);
        }
        double[] again = currents.clone();
        LinearSolver solver = kind.create(elimination);
        assertThat(solver.solve(weights, currents)).isTrue();
        solver.solveAgain(weights, again);
        assertThat(currents).containsExactly(potentials, within(1e-9));
        assertThat(again).containsExactly(potentials, within(1e-9));
        assertThat(elimination.position(side * side - 2)).isEqualTo(side * side - 2);
    }

    @Test
    void theTunedSolverKeepsItsDigitsAcrossThirtyOrdersOfMagnitude() {
        Elimination elimination = Elimination.of(2, new int[] {0}, new int[] {0}, new int[] {1});
        double[] values = {0, 3e-15};
        assertThat(SolverKind.TUNED.create(elimination).solve(new double[] {1e-15, 0, 1e15}, values))
                .isTrue();
        assertThat(values).containsExactly(new double[] {3, 3}, within(1e-12));
    }

    @Test
    void aSystemWithoutGroundHasNoSolution() {
        Elimination elimination = Elimination.of(2, new int[] {2}, new int[] {0}, new int[] {1});
        assertThat(SolverKind.TUNED.create(elimination).solve(new double[] {0, 0, 1}, new double[] {1, 0}))
                .isFalse();
    }
}
