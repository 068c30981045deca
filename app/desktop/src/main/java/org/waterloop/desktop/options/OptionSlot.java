package org.waterloop.desktop.options;

import java.util.Optional;
import java.util.function.Function;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Conflict;
import org.waterloop.model.check.Conflicts;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.OptionChange;
import org.waterloop.model.field.Inheritance;
import org.waterloop.model.scenario.Overrides;
import org.waterloop.model.scenario.ScenarioUpkeep;

/** One option of the model. */
public final class OptionSlot<V> implements Slot<V> {
    private final Option<V> option;
    private final String label;
    private final Function<Optional<V>, Edit> change;

    /** For an option under another name, or one whose change takes more along. */
    public OptionSlot(Option<V> option, String label, Function<Optional<V>, Edit> change) {
        this.option = option;
        this.label = label;
        this.change = change;
    }

    public static <V> OptionSlot<V> of(Option<V> option, OpenProject project) {
        return new OptionSlot<>(
                option,
                Terms.label(option),
                value -> throughout(project, option, model -> OptionChange.of(model, option, value.orElse(null))));
    }

    /** In the base, the numbers that scenarios have of their own go along. */
    static Edit throughout(OpenProject project, Option<?> option, Function<Model, Edit> change) {
        return project.scenario().getValue().isPresent()
                ? change.apply(project.model().getValue())
                : ScenarioUpkeep.redefine(project.whole().getValue(), option, change);
    }

    /** The inspector's fields have some of the same keys. */
    @Override
    public String key() {
        return "option_" + option.key();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public ValueType<V> type() {
        return option.type();
    }

    @Override
    public boolean isOptional() {
        return option.standard() == null;
    }

    @Override
    public Optional<V> read(Model model) {
        return model.options().find(option);
    }

    @Override
    public Optional<V> inherited(Model model) {
        return Inheritance.of(option, model.options());
    }

    @Override
    public Optional<Message> caution(Model model) {
        return Conflicts.in(model.options()).stream()
                .filter(conflict -> conflict.attribute().equals(option))
                .findFirst()
                .map(Conflict::message);
    }

    @Override
    public Edit edit(Optional<V> value) {
        return change.apply(value);
    }

    @Override
    public boolean departs(Overrides overrides) {
        return overrides.departs(option);
    }

    @Override
    public Optional<Edit> revert(Overrides overrides) {
        return overrides.revert(option);
    }

    @Override
    public String stepName() {
        return label;
    }
}
