package org.waterloop.model.rework;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;
import org.waterloop.model.ValveType;

/** What the user has chosen for new nodes and links, in the model's SI units. */
public record Template(String nodePrefix, String linkPrefix, double diameter, double roughness, ValveType valveType) {
    /** The commonest diameter and roughness of the model, or else those of a small main in good condition. */
    public static Template suiting(Model model) {
        boolean metric = model.options().get(Options.FLOW_UNIT).isMetric();
        double smooth = switch (model.options().get(Options.HEAD_LOSS_FORMULA)) {
            case COLEBROOK_WHITE, SWAMEE_JAIN -> metric ? 0.0001 : 0.0005 * Unit.FOOT.size();
            case HAZEN_WILLIAMS -> 130;
            case CHEZY_MANNING -> 0.011;
        };
        return new Template(
                "N",
                "L",
                commonest(model, Pipe::diameter).orElse(metric ? 0.15 : 0.1524),
                commonest(model, Pipe::roughness)
                        .filter(roughness -> (roughness > 1) == (smooth > 1))
                        .orElse(smooth),
                ValveType.PRV);
    }

    private static Optional<Double> commonest(Model model, ToDoubleFunction<Pipe> value) {
        Map<Double, Integer> counts = new TreeMap<>();
        for (Link link : model.links()) {
            if (link instanceof Pipe pipe && value.applyAsDouble(pipe) > 0) {
                counts.merge(value.applyAsDouble(pipe), 1, Integer::sum);
            }
        }
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    public Template withNodePrefix(String nodePrefix) {
        return new Template(nodePrefix, linkPrefix, diameter, roughness, valveType);
    }

    public Template withLinkPrefix(String linkPrefix) {
        return new Template(nodePrefix, linkPrefix, diameter, roughness, valveType);
    }

    public Template withDiameter(double diameter) {
        return new Template(nodePrefix, linkPrefix, diameter, roughness, valveType);
    }

    public Template withRoughness(double roughness) {
        return new Template(nodePrefix, linkPrefix, diameter, roughness, valveType);
    }

    public Template withValveType(ValveType valveType) {
        return new Template(nodePrefix, linkPrefix, diameter, roughness, valveType);
    }
}
