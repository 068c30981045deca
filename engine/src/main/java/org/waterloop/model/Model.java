package org.waterloop.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole network with its options. It is immutable, so any thread may read it; changed copies share what stayed. */
public final class Model {
    private static final Model EMPTY = builder().build();

    private final Map<Table<?>, Elements<?>> tables;
    /** Also among the tables. Loops over a whole network ask for these two at each element. */
    private final Elements<?> nodes;

    private final Elements<?> links;
    private final List<Control> controls;
    private final List<Rule> rules;
    private final Drawing drawing;
    private final Options options;

    private Model(
            Map<Table<?>, Elements<?>> tables,
            List<Control> controls,
            List<Rule> rules,
            Drawing drawing,
            Options options) {
        this.tables = tables;
        nodes = Objects.requireNonNull(tables.get(Table.NODES));
        links = Objects.requireNonNull(tables.get(Table.LINKS));
        this.controls = List.copyOf(controls);
        this.rules = List.copyOf(rules);
        this.drawing = drawing;
        this.options = options;
    }

    public static Model empty() {
        return EMPTY;
    }

    public static Builder builder() {
        return new Builder();
    }

    @SuppressWarnings("unchecked") // Only with(table, elements) and the builder fill the map, both type by type.
    public <T extends Element> Elements<T> all(Table<T> table) {
        return (Elements<T>)
                (table.equals(Table.NODES)
                        ? nodes
                        : table.equals(Table.LINKS) ? links : Objects.requireNonNull(tables.get(table)));
    }

    public Elements<Node> nodes() {
        return all(Table.NODES);
    }

    public Elements<Link> links() {
        return all(Table.LINKS);
    }

    public Elements<IsolationValve> isolationValves() {
        return all(Table.ISOLATION_VALVES);
    }

    public Optional<Element> find(ElementId id) {
        return all(id.table()).find(id.name()).map(Element.class::cast);
    }

    /** In the order in which they are applied. */
    public List<Control> controls() {
        return controls;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** Every action that a control or a rule could take, whether or not it is switched on. */
    public List<Action> actions() {
        return Stream.concat(
                        controls.stream().map(Control::action),
                        rules.stream().flatMap(rule -> rule.allActions().stream()))
                .toList();
    }

    public Drawing drawing() {
        return drawing;
    }

    public Options options() {
        return options;
    }

    /** Replaces a whole table. */
    public <T extends Element> Model withAll(Table<T> table, List<? extends T> elements) {
        return withTable(table, all(table).replacingAll(elements));
    }

    /** Puts the element in the place of its namesake, or else at the end of the table. */
    public <T extends Element> Model with(Table<T> table, T element) {
        Elements<T> present = all(table);
        int index = present.position(element.id());
        if (index >= 0) {
            return withTable(table, present.replacing(index, element));
        }
        List<T> longer = new ArrayList<>(present);
        longer.add(element);
        return withAll(table, longer);
    }

    public Model with(Node node) {
        return with(Table.NODES, node);
    }

    public Model with(Link link) {
        return with(Table.LINKS, link);
    }

    /** The value is in SI units, and is not checked until the model is validated or simulated. Null restores the standard. */
    public <V> Model with(Option<V> option, @Nullable V value) {
        return withOptions(options.with(option, value));
    }

    private Model withTable(Table<?> table, Elements<?> elements) {
        Map<Table<?>, Elements<?>> changed = new HashMap<>(tables);
        changed.put(table, elements);
        return new Model(changed, controls, rules, drawing, options);
    }

    public Model withControls(List<Control> controls) {
        return new Model(tables, controls, rules, drawing, options);
    }

    public Model withRules(List<Rule> rules) {
        return new Model(tables, controls, rules, drawing, options);
    }

    public Model withDrawing(Drawing drawing) {
        return new Model(tables, controls, rules, drawing, options);
    }

    public Model withOptions(Options options) {
        return new Model(tables, controls, rules, drawing, options);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model
                && tables.equals(model.tables)
                && controls.equals(model.controls)
                && rules.equals(model.rules)
                && drawing.equals(model.drawing)
                && options.equals(model.options);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tables, controls, rules, drawing, options);
    }

    @Override
    public String toString() {
        return "model of " + nodes().size() + " nodes and " + links().size() + " links";
    }

    /** Collects a model piece by piece, in any order; references are checked later, by validation. */
    public static final class Builder {
        private final Map<Table<?>, List<Element>> elements = new HashMap<>();
        private final List<Control> controls = new ArrayList<>();
        private final List<Rule> rules = new ArrayList<>();
        private Drawing drawing = Drawing.EMPTY;
        private Options options = Options.defaults();

        private Builder() {}

        public <T extends Element> Builder add(Table<T> table, T element) {
            elements.computeIfAbsent(table, unused -> new ArrayList<>()).add(element);
            return this;
        }

        public Builder add(Node node) {
            return add(Table.NODES, node);
        }

        public Builder add(Link link) {
            return add(Table.LINKS, link);
        }

        public Builder add(Control control) {
            controls.add(control);
            return this;
        }

        public Builder add(Rule rule) {
            rules.add(rule);
            return this;
        }

        public Builder drawing(Drawing drawing) {
            this.drawing = drawing;
            return this;
        }

        public Builder options(Options options) {
            this.options = options;
            return this;
        }

        public <V> Builder set(Option<V> option, V value) {
            return options(options.with(option, value));
        }

        /** Throws a {@link ProblemException} when a name occurs twice in a table. */
        public Model build() {
            Map<Table<?>, Elements<?>> tables = new HashMap<>();
            for (Table<?> table : Table.all()) {
                tables.put(table, collect(table));
            }
            return new Model(tables, controls, rules, drawing, options);
        }

        private <T extends Element> Elements<T> collect(Table<T> table) {
            return Elements.of(
                    table,
                    elements.getOrDefault(table, List.of()).stream()
                            .map(table.type()::cast)
                            .toList());
        }
    }
}
