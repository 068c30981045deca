package org.waterloop.figures.legend;

import java.awt.Color;
import java.util.List;
import java.util.OptionalDouble;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.UnitNames;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * The legend that a user has set for a measure.
 *
 * @param unit of the limits, as {@link UnitNames} calls it
 * @param limits ascending
 * @param colours from low to high, one more than there are limits; none for the standard colours
 */
public record Classes(Measure measure, String unit, List<Double> limits, List<Color> colours) {
    public static final int MOST = 12;

    /** Before the unit of a legend for differences, which is kept apart from that for the values themselves. */
    private static final String DIFFERENCE = "Δ";

    /** Throws a {@link ProblemException} if the limits and colours make no legend. */
    public Classes {
        limits = List.copyOf(limits);
        colours = List.copyOf(colours);
        if (limits.isEmpty() || limits.size() >= MOST) {
            throw new ProblemException(Problem.error("a legend has from 1 to {0} limits", MOST - 1));
        }
        for (int index = 1; index < limits.size(); index++) {
            if (limits.get(index) <= limits.get(index - 1)) {
                throw new ProblemException(Problem.error("each limit must be higher than the one before it"));
            }
        }
        if (!colours.isEmpty() && colours.size() != limits.size() + 1) {
            throw new ProblemException(
                    Problem.error("the legend has {0} classes, but {1} colours", limits.size() + 1, colours.size()));
        }
    }

    /** The unit of limits that are set while the map shows this situation. */
    public static String unitOf(Measure measure, Situation situation) {
        return (situation.showsDifferenceOf(measure) ? DIFFERENCE : "") + UnitNames.of(measure, situation);
    }

    public boolean suits(Measure shown, Situation situation) {
        return isFor(shown, situation) && factor(situation).isPresent();
    }

    /** Whether these are meant for what the map shows, in whichever unit. */
    public boolean isFor(Measure shown, Situation situation) {
        return measure.equals(shown) && unit.startsWith(DIFFERENCE) == situation.showsDifferenceOf(measure);
    }

    private OptionalDouble factor(Situation situation) {
        return UnitNames.factor(unit.startsWith(DIFFERENCE) ? unit.substring(1) : unit, measure, situation);
    }

    /** In the units of a situation that these classes suit. */
    public List<Double> limitsIn(Situation situation) {
        double factor = factor(situation).orElseThrow();
        return limits.stream().map(limit -> limit * factor).toList();
    }
}
