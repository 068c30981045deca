package org.waterloop.desktop.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Conflict;
import org.waterloop.model.check.Conflicts;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Inheritance;
import org.waterloop.model.scenario.Overrides;

/** A field of one element, or of several at once. */
public record FieldSlot<V>(
        List<ElementId> elements, Field<V> field, @Override String label) implements Slot<V> {
    public FieldSlot {
        elements = List.copyOf(elements);
    }

    public FieldSlot(ElementId element, Field<V> field, String label) {
        this(List.of(element), field, label);
    }

    /** Such as "Diameter of P1", or "Diameter of 12 elements". */
    public static String stepName(String what, List<ElementId> elements) {
        return Messages.get(
                "editor.step",
                what,
                elements.size() == 1 ? elements.get(0).name() : Messages.count("editor.elements", elements.size()));
    }

    @Override
    public String key() {
        return field.key();
    }

    @Override
    public ValueType<V> type() {
        return field.type();
    }

    @Override
    public boolean isOptional() {
        return field.isOptional();
    }

    @Override
    public Optional<V> read(Model model) {
        return isMixed(model) ? Optional.empty() : first(model);
    }

    @Override
    public boolean isMixed(Model model) {
        V first = first(model).orElse(null);
        Elements<?> all = model.all(elements.get(0).table());
        for (ElementId id : elements) {
            Elements<?> own = id.table().equals(elements.get(0).table()) ? all : model.all(id.table());
            int position = own.position(id.name());
            if (position >= 0 && !Objects.equals(field.read(own.get(position)), first)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<V> inherited(Model model) {
        return Inheritance.of(field, elements, model);
    }

    @Override
    public Optional<Message> caution(Model model) {
        if (!Conflicts.canBeAt(field)) {
            return Optional.empty();
        }
        Units units = Units.of(model.options());
        return in(model)
                .flatMap(element -> Conflicts.in(element, model, units)
                        .filter(conflict -> conflict.attribute().equals(field))
                        .map(conflict -> about(element, conflict))
                        .stream())
                .findFirst();
    }

    @Override
    public Optional<Message> objection(V value, Model model) {
        Units units = Units.of(model.options());
        return in(model)
                .filter(field::appliesTo)
                .flatMap(element -> Conflicts.refusing(element, field.write(element, value), model, units)
                        .map(conflict -> about(element, conflict))
                        .stream())
                .findFirst();
    }

    @Override
    public Edit edit(Optional<V> value) {
        List<Edit> edits = elements.stream()
                .<Edit>map(element -> new Edit.SetField<>(element, field, value.orElse(null)))
                .toList();
        return edits.size() == 1 ? edits.get(0) : new Edit.Batch(edits);
    }

    @Override
    public boolean departs(Overrides overrides) {
        return overrides.parent().isPresent()
                && elements.stream().anyMatch(element -> overrides.departs(element, field));
    }

    @Override
    public Optional<Edit> revert(Overrides overrides) {
        return overrides.revert(elements, field);
    }

    @Override
    public String stepName() {
        return stepName(label, elements);
    }

    private Optional<V> first(Model model) {
        return model.find(elements.get(0)).map(field::read);
    }

    private Stream<Element> in(Model model) {
        return elements.stream().map(id -> model.find(id).orElse(null)).filter(Objects::nonNull);
    }

    private Message about(Element element, Conflict conflict) {
        return elements.size() == 1
                ? conflict.message()
                : Message.of("{0}: {1}", element.id(), Terms.sentence(conflict.message()));
    }
}
