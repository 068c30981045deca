package org.waterloop.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Units;

/** Whether the changes of situations name elements that exist, and give them values that they can have. */
public final class SituationChecks {
    private SituationChecks() {}

    static List<Problem> of(Model model) {
        List<Problem> problems = new ArrayList<>();
        Set<String> groups = model.all(Table.SITUATIONS).isEmpty()
                ? Set.of()
                : Set.copyOf(NewValue.Kind.GROUP_FACTOR.targets(model));
        Units units = Units.of(model.options());
        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            ElementId id = new ElementId(Table.SITUATIONS, situation.id());
            for (int index = 0; index < situation.values().size(); index++) {
                NewValue value = situation.values().get(index);
                int number = index + 1;
                objection(value, model, units)
                        .ifPresent(
                                objection -> problems.add(Problem.error("{0}, change {1}: {2}", id, number, objection)
                                        .about(id)));
                doubt(value, situation, groups)
                        .ifPresent(doubt -> problems.add(Problem.warning("{0}, change {1}: {2}", id, number, doubt)
                                .about(id)));
            }
        }
        return problems;
    }

    /** Why the change cannot be made, if it cannot. */
    public static Optional<Message> objection(NewValue value, Model model) {
        return objection(value, model, Units.of(model.options()));
    }

    private static Optional<Message> objection(NewValue value, Model model, Units units) {
        return objectionToTarget(value, model)
                .or(() -> value.kind().takesValue()
                        ? value.type(model)
                                .objection(value.value(), units)
                                .map(limit -> Message.of("the new value for {0} {1}", value.target(), limit))
                        : Optional.empty());
    }

    /** Why the target cannot take this kind of change, if it cannot. */
    public static Optional<Message> objectionToTarget(NewValue value, Model model) {
        Table<?> table = value.kind().table().orElse(null);
        if (table == null) {
            return model.rules().stream().anyMatch(rule -> rule.id().equals(value.target()))
                    ? Optional.empty()
                    : Optional.of(Message.of("rule {0} does not exist", value.target()));
        }
        ElementId id = new ElementId(table, value.target());
        Element target = model.find(id).orElse(null);
        if (target == null) {
            boolean undeclaredGroup =
                    table.equals(Table.GROUPS) && !value.target().isEmpty();
            return undeclaredGroup ? Optional.empty() : Optional.of(Message.of("{0} does not exist", id));
        }
        return value.kind().suits(target) ? Optional.empty() : Optional.of(Message.of(misfit(value.kind()), id));
    }

    private static String misfit(NewValue.Kind kind) {
        return switch (kind) {
            case DEMAND -> "{0} is no junction, so it has no demand";
            case HEAD -> "{0} is a junction, so its head cannot be set";
            case SPEED -> "{0} is no pump, so it has no speed";
            case POWER -> "{0} is no pump of constant power";
            case SETTING -> "{0} is no valve with a setting";
            case TANK_INFLOW -> "{0} is no tank, so it has no external inflow";
            default -> "{0} is no pipe, so its size and losses cannot be changed";
        };
    }

    private static Optional<Message> doubt(NewValue value, ChangeSituation situation, Set<String> groups) {
        if (value.kind() != NewValue.Kind.GROUP_FACTOR || value.target().isEmpty()) {
            return Optional.empty();
        }
        if (situation.demandFactor() == null) {
            return Optional.of(Message.of(
                    "the factor for group {0} is ignored, since this situation keeps the demands of the one before",
                    value.target()));
        }
        return groups.contains(value.target())
                ? Optional.empty()
                : Optional.of(Message.of("no junction or demand is in group {0}", value.target()));
    }
}
