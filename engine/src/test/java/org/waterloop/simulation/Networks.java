package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.waterloop.model.Demand;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;

/** Small networks for tests, and the formulas to check them by hand. Friction is Hazen-Williams with C = 100. */
public final class Networks {
    public static final double LITRE = 0.001;

    private Networks() {}

    /** A fixed head "source" and a single moment. */
    public static Model.Builder fedAt(double head) {
        return Model.builder()
                .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
                .set(Options.STOP, Duration.ZERO)
                .set(Options.ACCURACY, 1e-5)
                .add(Reservoir.of("source", head));
    }

    public static Junction junction(String id, double litres) {
        return litres == 0 ? Junction.of(id, 0) : Junction.of(id, 0, Demand.of(litres * LITRE));
    }

    /** A kilometre of 200 mm, named after its nodes. */
    public static Pipe pipe(String from, String to) {
        return Pipe.of(from + "-" + to, from, to, 1000, 0.2, 100);
    }

    /** A cylinder with a water surface of this many square metres, standing at 0. */
    public static Tank tank(String id, double area, double initial, double minimum, double maximum) {
        return Tank.of(
                id, 0, new TankLevels(initial, minimum, maximum), TankShape.cylinder(Math.sqrt(4 * area / Math.PI)));
    }

    /** The loss in {@link #pipe} by the textbook formula. */
    public static double loss(double litres) {
        return 10.6668 * 1000 * Math.pow(litres * LITRE / 100, 1.852) / Math.pow(0.2, 4.871);
    }

    public static double litresAtLoss(double loss) {
        return Math.pow(loss / loss(1), 1 / 1.852);
    }

    public static Results run(Model.Builder model) {
        Results results = Simulation.of(model.build()).run();
        assertThat(results.isSolved()).as("%s", results.problems()).isTrue();
        return results;
    }

    public static Snapshot solve(Model.Builder model) {
        return run(model).snapshot(0);
    }

    public static double litres(Snapshot snapshot, String link) {
        return snapshot.link(link).flow() / LITRE;
    }

    public static Duration hours(double hours) {
        return Duration.ofSeconds(Math.round(3600 * hours));
    }

    public static String said(Results results) {
        return results.problems().toString();
    }
}
