package org.waterloop.figures.colouring;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waterloop.figures.filter.Condition;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/**
 * Gives a colour to the nodes or links that meet all of its conditions.
 *
 * @param width of the line or the dot, in points; 0 leaves it as it is
 */
public record ColourRule(Table<?> table, List<Condition> conditions, Color colour, double width) {
    static final double WIDEST = 30;

    /** Throws a {@link ProblemException} for a width that cannot be drawn. */
    public ColourRule {
        conditions = List.copyOf(conditions);
        if (!(width >= 0 && width <= WIDEST)) {
            throw new ProblemException(Problem.error("a width is a number from 0 to {0}", (int) WIDEST));
        }
    }

    public String filter(Wording wording, Situation situation) {
        return conditions.stream()
                .map(condition -> condition.text(wording, situation))
                .collect(Collectors.joining(" " + wording.of("and") + " "));
    }

    /** Empty if the situation lacks something that the rule asks for. */
    public Optional<Condition.Test> bind(Situation situation) {
        Condition.Test all = (now, element) -> true;
        for (Condition condition : conditions) {
            Optional<Condition.Test> test = condition.bind(table, situation);
            if (test.isEmpty()
                    || (condition instanceof Condition.OnMeasure number
                            && !Measures.has(number.measure(), situation))) {
                return Optional.empty();
            }
            Condition.Test earlier = all;
            Condition.Test next = test.get();
            all = (now, element) -> earlier.holds(now, element) && next.holds(now, element);
        }
        return Optional.of(all);
    }
}
