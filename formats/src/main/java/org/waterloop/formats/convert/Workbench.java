package org.waterloop.formats.convert;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.field.References;

/** A model that is being translated, step by step. What a step adds is in the model from the next step on. */
final class Workbench {
    /** In metres: a pipe that only joins two things, and loses next to nothing. */
    private static final double STUB_LENGTH = 0.01;

    private static final double STUB_DIAMETER = 1;

    private final Notes notes = new Notes();
    private final Map<Table<?>, Map<String, Element>> added = new LinkedHashMap<>();
    private final Model original;
    private Model model;

    Workbench(Model original) {
        this.original = original;
        this.model = original;
    }

    Model model() {
        return model;
    }

    Notes notes() {
        return notes;
    }

    void take(Consumer<Workbench> step) {
        step.accept(this);
        added.keySet().forEach(this::enter);
        added.clear();
    }

    private <T extends Element> void enter(Table<T> table) {
        List<T> elements = new ArrayList<>(model.all(table));
        addedTo(table).values().forEach(element -> elements.add(table.type().cast(element)));
        model = model.withAll(table, elements);
    }

    private Map<String, Element> addedTo(Table<?> table) {
        return added.computeIfAbsent(table, unused -> new LinkedHashMap<>());
    }

    void set(Model changed) {
        model = changed;
    }

    <V> void set(Option<V> option, @Nullable V value) {
        model = model.withOptions(model.options().with(option, value));
    }

    <V> V get(Option<V> option) {
        return model.options().get(option);
    }

    <T extends Element> void clear(Table<T> table) {
        model = model.withAll(table, List.of());
    }

    /** Replaces each element of one kind. */
    <T extends Element, K extends T> void change(Table<T> table, Class<K> kind, Function<K, T> change) {
        List<T> elements = new ArrayList<>(model.all(table));
        elements.replaceAll(element -> kind.isInstance(element) ? change.apply(kind.cast(element)) : element);
        model = model.withAll(table, elements);
    }

    /** Gives the name that the element got: its own, with a number if that is taken. */
    <T extends Element> String add(Table<T> table, T element) {
        String name = element.id();
        for (int number = 2; isTaken(table, name); number++) {
            name = element.id() + "_" + number;
        }
        addedTo(table).put(name, element.withId(name));
        return name;
    }

    private boolean isTaken(Table<?> table, String name) {
        return original.all(table).has(name)
                || model.all(table).has(name)
                || addedTo(table).containsKey(name);
    }

    /** Adds a junction at the place of a node. */
    String addBeside(String node, String name, Demand... demands) {
        Node near = model.nodes().get(node);
        return add(
                Table.NODES,
                Junction.of(name, near.elevation(), demands)
                        .withPosition(near.position())
                        .withInitialQuality(near.initialQuality()));
    }

    void addStub(String name, String from, String to, boolean oneWay) {
        double smooth = switch (get(Options.HEAD_LOSS_FORMULA)) {
            case HAZEN_WILLIAMS -> 150;
            case CHEZY_MANNING -> 0.009;
            case COLEBROOK_WHITE, SWAMEE_JAIN -> 1e-6;
        };
        add(
                Table.LINKS,
                Pipe.of(name, from, to, STUB_LENGTH, STUB_DIAMETER, smooth).withCheckValve(oneWay));
    }

    /** Puts controls before those that are there, which so have the last word. */
    void addFirst(List<Control> controls) {
        model = model.withControls(
                Stream.concat(controls.stream(), model.controls().stream()).toList());
    }

    static Control at(long second, Action action) {
        return Control.of(action, new Trigger.AtTime(Duration.ofSeconds(second)));
    }

    /** Leaves out the patterns and curves that were in use, and have been replaced wherever they were. */
    void dropReplaced() {
        List<Table<?>> tables = List.of(Table.PATTERNS, Table.QUALITY_PATTERNS, Table.VOLUME_CURVES);
        if (tables.stream()
                .anyMatch(table -> model.all(table).size() > original.all(table).size())) {
            Set<ElementId> replaced = new HashSet<>(References.in(original));
            References.in(model).forEach(replaced::remove);
            tables.forEach(table -> drop(table, replaced));
        }
    }

    <T extends Element> void drop(Table<T> table, Set<ElementId> unwanted) {
        model = model.withAll(
                table,
                model.all(table).stream()
                        .filter(element -> !unwanted.contains(new ElementId(table, element.id())))
                        .toList());
    }
}
