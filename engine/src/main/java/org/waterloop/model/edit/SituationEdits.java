package org.waterloop.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

/** Keeps the changes of situations in step with the rest of a model. */
public final class SituationEdits {
    private SituationEdits() {}

    /** Replaces each change by what the function gives, or drops it; one edit for each situation that this touches. */
    public static List<Edit> of(Model model, Function<NewValue, Optional<NewValue>> rework) {
        List<Edit> edits = new ArrayList<>();
        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            List<NewValue> values = situation.values().stream()
                    .flatMap(value -> rework.apply(value).stream())
                    .toList();
            if (!values.equals(situation.values())) {
                edits.add(new Edit.Replace(Table.SITUATIONS, situation.withValues(values)));
            }
        }
        return edits;
    }

    /**
     * Replaces the rules. Situations follow a rule that has got another name: one that is otherwise the same, or that stands in
     * the same place of a list of the same length. They keep naming a rule that has gone, so that validation tells of it.
     */
    public static Edit settingRules(Model model, List<Rule> rules) {
        List<Edit> edits = new ArrayList<>(of(
                model,
                value -> Optional.of(
                        value.kind().table().isEmpty()
                                ? value.withTarget(newName(value.target(), model.rules(), rules))
                                : value)));
        edits.add(0, new Edit.SetRules(rules));
        return edits.size() == 1 ? edits.get(0) : new Edit.Batch(edits);
    }

    private static String newName(String name, List<Rule> before, List<Rule> after) {
        List<String> oldNames = before.stream().map(Rule::id).toList();
        int place = oldNames.indexOf(name);
        if (place < 0 || after.stream().anyMatch(rule -> rule.id().equals(name))) {
            return name;
        }
        return Stream.concat(
                        after.stream().filter(rule -> rule.withId(name).equals(before.get(place))),
                        after.size() == before.size() ? Stream.of(after.get(place)) : Stream.empty())
                .map(Rule::id)
                .filter(id -> !oldNames.contains(id))
                .findFirst()
                .orElse(name);
    }
}
