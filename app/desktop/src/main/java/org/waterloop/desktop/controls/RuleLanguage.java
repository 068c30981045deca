package org.waterloop.desktop.controls;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.control.Reading;
import org.waterloop.formats.control.RuleText;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Rule;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.SituationEdits;
import org.waterloop.model.field.References;

/** Rules: conditions joined by AND and OR, and the actions that follow. */
record RuleLanguage(boolean aleid) implements Language<Rule> {
    @Override
    public String key() {
        return "controls.rule";
    }

    @Override
    public List<Rule> items(Model model) {
        return model.rules();
    }

    @Override
    public Edit edit(List<Rule> items, Model model) {
        return SituationEdits.settingRules(model, items);
    }

    @Override
    public Reading<Rule> read(String text, Model model) {
        return new RuleText(model, aleid).read(text);
    }

    @Override
    public List<String> write(List<Rule> items, Model model) {
        return new RuleText(model, aleid).write(items);
    }

    @Override
    public Optional<Message> objection(Rule item, Model model) {
        return ControlChecks.objection(item, model);
    }

    @Override
    public List<ElementId> elements(Rule item) {
        return Stream.concat(item.actions().stream().map(Action::target), References.in(item).stream())
                .toList();
    }

    @Override
    public boolean isEnabled(Rule item) {
        return item.enabled();
    }

    @Override
    public Rule withEnabled(Rule item, boolean enabled) {
        return item.withEnabled(enabled);
    }

    @Override
    public @Nullable String set(Rule item) {
        return item.set();
    }

    @Override
    public Rule withSet(Rule item, @Nullable String set) {
        return item.withSet(set);
    }

    @Override
    public Rule starter(Action action, Model model) {
        Set<String> taken = model.rules().stream().map(Rule::id).collect(Collectors.toSet());
        int number = model.rules().size() + 1;
        while (taken.contains(Integer.toString(number))) {
            number++;
        }
        return new Rule(
                Integer.toString(number), List.of(List.of(PremiseClause.STARTER)), List.of(action), List.of(), 0, true);
    }

    @Override
    public List<List<Part>> build(Rule item, Clauses clauses, Consumer<Rule> changed) {
        return new RuleRows(item, clauses, changed).all();
    }

    @Override
    public boolean hasManyLines() {
        return true;
    }
}
