package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;

import java.time.Duration;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Source;
import org.waterloop.model.Table;

/** Water quality takes many steps at once, and follows the hydraulics on a second thread. Neither may show. */
class BatchTest {
    /** A long street of unlike pipes, some of which hold less than a step's flow, behind a source that comes and goes. */
    private static Model street(QualityKind kind) {
        Random random = new Random(1);
        Model.Builder model = fedAt(90)
                .set(Options.STOP, hours(12))
                .set(Options.REPORT_STEP, hours(1))
                .set(Options.QUALITY, kind)
                .set(Options.QUALITY_STEP, Duration.ofMinutes(3))
                .set(Options.BULK_COEFFICIENT, -2e-5)
                .set(Options.WALL_COEFFICIENT, -1e-6)
                .add(Table.QUALITY_PATTERNS, Pattern.of("dose", 1, 0, 0.5, 0.505))
                .add(junction("n0", 0).withSource(new Source(Source.Kind.SETPOINT, 1, "dose")))
                .add(pipe("source", "n0"));
        for (int node = 1; node < 400; node++) {
            model.add(junction("n" + node, 0.05))
                    .add(pipe("n" + (node - 1), "n" + node).withLength(1 + 100 * Math.pow(random.nextDouble(), 3)));
        }
        return model.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"AGE", "CHEMICAL"})
    void stepsTakenTogetherGiveWhatSingleStepsGive(QualityKind kind) {
        Results together = Simulation.of(street(kind)).run();
        Results single = Simulation.of(street(kind).with(Options.HYDRAULIC_STEP, Duration.ofMinutes(3)))
                .run();
        assertThat(together.node("n200").at(hours(10)).quality()).isPositive();
        for (int node = 0; node < 400; node += 7) {
            assertThat(together.series(NodeQuantity.QUALITY, node))
                    .containsExactly(single.series(NodeQuantity.QUALITY, node), within(1e-4));
        }
        assertThat(together.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aSecondThreadChangesNothing() {
        Simulation simulation = Simulation.of(street(QualityKind.CHEMICAL));
        Results one = simulation.withThreads(1).run();
        Results two = simulation.withThreads(2).run();
        assertThat(two.series(NodeQuantity.QUALITY, 150)).containsExactly(one.series(NodeQuantity.QUALITY, 150));
        assertThat(two.massBalance()).isEqualTo(one.massBalance());
    }

    @Test
    void aFailureOnTheSecondThreadEndsTheRun() {
        SnapshotStore full = new SnapshotStore() {
            @Override
            public void add(Snapshot snapshot) {
                throw new IllegalStateException("full");
            }

            @Override
            public Snapshot get(int period) {
                throw new NoSuchElementException();
            }
        };
        Run run = Simulation.of(street(QualityKind.AGE)).withThreads(2).start(full);
        assertThatThrownBy(run::finish).hasMessage("full");
    }
}
