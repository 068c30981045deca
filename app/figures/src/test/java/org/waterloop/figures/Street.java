package org.waterloop.figures;

import java.time.Duration;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.simulation.Simulation;

/** A fixed head R at 50 m that feeds A, 400 m east of it, and B, 300 m north of A. */
public final class Street {
    private Street() {}

    public static Model model() {
        return Model.builder()
                .add(Reservoir.of("R", 50).withPosition(new Point(0, 0)))
                .add(Junction.of("A", 5).withPosition(new Point(400, 0)))
                .add(Junction.of("B", 25).withPosition(new Point(400, 300)))
                .add(Pipe.of("RA", "R", "A", 400, 0.3, 1e-4))
                .add(Pipe.of("AB", "A", "B", 300, 0.3, 1e-4))
                .build();
    }

    public static Situation calculated(Model model) {
        return Situation.of(model, Simulation.of(model).run(), Duration.ZERO);
    }
}
