package org.waterloop.desktop.controls;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.control.ControlText;
import org.waterloop.formats.control.Reading;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.References;

/** Controls: one line each. */
record ControlLanguage(boolean aleid) implements Language<Control> {
    @Override
    public String key() {
        return "controls.control";
    }

    @Override
    public List<Control> items(Model model) {
        return model.controls();
    }

    @Override
    public Edit edit(List<Control> items, Model model) {
        return new Edit.SetControls(items);
    }

    @Override
    public Reading<Control> read(String text, Model model) {
        return new ControlText(model, aleid).read(text);
    }

    @Override
    public List<String> write(List<Control> items, Model model) {
        return new ControlText(model, aleid).write(items);
    }

    @Override
    public Optional<Message> objection(Control item, Model model) {
        return ControlChecks.objection(item, model);
    }

    @Override
    public List<ElementId> elements(Control item) {
        return References.in(item);
    }

    @Override
    public boolean isEnabled(Control item) {
        return item.enabled();
    }

    @Override
    public Control withEnabled(Control item, boolean enabled) {
        return item.withEnabled(enabled);
    }

    @Override
    public @Nullable String set(Control item) {
        return item.set();
    }

    @Override
    public Control withSet(Control item, @Nullable String set) {
        return item.withSet(set);
    }

    @Override
    public Control starter(Action action, Model model) {
        return Control.of(action, new Trigger.AtTime(Duration.ZERO));
    }

    @Override
    public List<List<Part>> build(Control item, Clauses clauses, Consumer<Control> changed) {
        return List.of(
                clauses.action(
                        new Part.Word(Messages.get("controls.set")),
                        item.action(),
                        true,
                        action -> changed.accept(item.withAction(action))),
                new TriggerClause(
                                clauses,
                                new ControlText(clauses.model(), aleid),
                                trigger -> changed.accept(item.withTrigger(trigger)))
                        .of(item.trigger()),
                List.of(
                        new Part.Word(Messages.get("library.comment")),
                        new Part.Box(
                                "comment",
                                item.comment(),
                                "",
                                List.of(),
                                comment -> changed.accept(item.withComment(comment.strip())))));
    }

    @Override
    public boolean hasManyLines() {
        return false;
    }
}
