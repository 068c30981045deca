package org.example;

import java.nio.file.Path;
import java.util.Locale;
import org.waterloop.formats.Formats;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

/** Prints where and when the pressure is lowest in the model that the argument names. */
public final class LowestPressure {
    private LowestPressure() {}

    public static void main(String[] arguments) {
        Model model = Formats.read(Path.of(arguments[0])).orThrow();
        Results results = Simulation.of(model).run();

        double lowest = Double.POSITIVE_INFINITY;
        String place = "no junction";
        for (int period = 0; period < results.periodCount(); period++) {
            for (Node node : model.nodes()) {
                // A node that is cut off has NaN, which is never lower.
                double pressure = results.snapshot(period).node(node.id()).pressure();
                if (node instanceof Junction && pressure < lowest) {
                    lowest = pressure;
                    place = node.id() + " in hour " + results.time(period).toHours();
                }
            }
        }
        System.out.printf(Locale.ROOT, "The lowest pressure is %.1f m, at %s.%n", lowest, place);
    }
}
