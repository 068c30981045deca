package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** Short words for situations in tests. */
final class Changes {
    private Changes() {}

    static NewValue to(NewValue.Kind kind, String target, double value) {
        return new NewValue(kind, target, value);
    }

    /** Named after its hour. */
    static ChangeSituation at(double hour, NewValue... values) {
        return ChangeSituation.of("at " + hour, Networks.hours(hour), values);
    }

    static Model.Builder lasting(double hours, Model.Builder model, ChangeSituation... situations) {
        Stream.of(situations).forEach(situation -> model.add(Table.SITUATIONS, situation));
        return model.set(Options.STOP, Networks.hours(hours));
    }

    /** The source at 50 m, and one pipe to "a", which takes 20 l/s. */
    static Model.Builder street() {
        return Networks.fedAt(50).add(Networks.junction("a", 20)).add(Networks.pipe("source", "a"));
    }

    /** A tank of 100 m² at 5 m, of 1 to 10 m, from which "a" takes this many l/s. */
    static Model.Builder drained(double litres, UnaryOperator<Tank> change) {
        return Networks.fedAt(50)
                .add(change.apply(Networks.tank("t", 100, 5, 1, 10)))
                .add(Networks.junction("a", litres).withElevation(-50))
                .add(Networks.pipe("t", "a"))
                .add(Networks.junction("b", 0))
                .add(Networks.pipe("source", "b"));
    }

    static double[] course(Results results, ToDoubleFunction<Snapshot> reading) {
        return IntStream.range(0, results.periodCount())
                .mapToObj(results::snapshot)
                .mapToDouble(reading)
                .toArray();
    }

    static double[] heads(Results results, String node) {
        return course(results, snapshot -> snapshot.node(node).head());
    }

    static double[] flows(Results results, String link) {
        return course(results, snapshot -> Networks.litres(snapshot, link));
    }

    static double[] qualities(Results results, String node) {
        return course(results, snapshot -> snapshot.node(node).quality());
    }

    static void assertNear(double[] found, double... expected) {
        assertThat(found).containsExactly(expected, within(2e-3));
    }

    static void assertBalanced(Results results) {
        assertThat(results.volumeBalance().ratio()).isCloseTo(1, within(1e-6));
        results.massBalance().ifPresent(mass -> assertThat(mass.ratio()).isCloseTo(1, within(1e-6)));
    }
}
