package org.waterloop.model.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Route;
import org.waterloop.model.Rule;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.ValueType;

/** Finds every place where a model names an element, to check it or to change it. */
public final class References {
    /** Gives the name that a reference should have from now on; returning its present name leaves it alone. */
    @FunctionalInterface
    public interface Renamer {
        String nameFor(ElementId target);
    }

    /** Picked out once: listing all fields of each element would be most of the work of a rename. */
    private static final List<Field<?>> REFERRING = Fields.all().stream()
            .filter(field -> field.type() instanceof ValueType.Reference
                    && !LinkFields.PLACE.contains(field)
                    && Stream.of(ElementKind.values()).anyMatch(kind -> kind.canHave(field)))
            .toList();

    private References() {}

    /** The model with the renamer applied to all references. The elements themselves keep their names. */
    public static Model rename(Model model, Renamer renamer) {
        return rename(model, table -> true, renamer);
    }

    /** The same, but faster: the renamer need not be asked about references to other tables. */
    public static Model rename(Model model, Predicate<Table<?>> tables, Renamer renamer) {
        Predicate<Field<?>> refers =
                field -> field.type() instanceof ValueType.Reference reference && tables.test(reference.table());
        List<Field<?>> fields = REFERRING.stream().filter(refers).toList();

        boolean ends = tables.test(Table.NODES);
        boolean demands = DemandFields.of(0).all().stream().anyMatch(refers);
        Model changed = model;
        if (demands || !fields.isEmpty()) {
            changed = map(changed, Table.NODES, node -> (Node) rename(node, fields, demands, renamer));
        }
        if (ends || !fields.isEmpty()) {
            changed = map(changed, Table.LINKS, link -> {
                Link joined = ends ? renameEnds(link, renamer) : link;
                return fields.isEmpty() ? joined : (Link) rename(joined, fields, false, renamer);
            });
        }
        if (tables.test(Table.LINKS)) {
            changed = map(changed, Table.ISOLATION_VALVES, valve ->
                    (IsolationValve) rename(valve, IsolationValveFields.LINK, renamer));
        }
        if (tables.test(Table.GROUPS)) {
            changed = map(
                    changed,
                    Table.NODES,
                    node -> node instanceof Junction junction
                            ? ElementReferences.renameGroups(junction, renamer)
                            : node);
        }
        for (Table<?> table : ElementReferences.TABLES) {
            changed = renameAll(changed, table, renamer);
        }
        changed = changed.withControls(model.controls().stream()
                        .map(control -> rename(control, renamer))
                        .toList())
                .withRules(model.rules().stream()
                        .map(rule -> rename(rule, renamer))
                        .toList());
        List<Drawing.Label> labels = model.drawing().labels().stream()
                .map(label -> label.anchor() == null
                        ? label
                        : new Drawing.Label(label.position(), label.text(), node(label.anchor(), renamer)))
                .toList();
        return changed.withDrawing(model.drawing().withLabels(labels)).withOptions(rename(model.options(), renamer));
    }

    private static <T extends Element> Model renameAll(Model model, Table<T> table, Renamer renamer) {
        return map(model, table, element -> table.type().cast(ElementReferences.rename(element, renamer)));
    }

    private static <T extends Element> Model map(Model model, Table<T> table, UnaryOperator<T> change) {
        List<T> elements = new ArrayList<>(model.all(table));
        elements.replaceAll(change);
        return model.withAll(table, elements);
    }

    /** Every link has ends, so they are read directly: by way of their fields that takes several times as long. */
    private static Link renameEnds(Link link, Renamer renamer) {
        Route route = link.route();
        String from = node(route.from(), renamer);
        String to = node(route.to(), renamer);
        return from.equals(route.from()) && to.equals(route.to())
                ? link
                : link.withRoute(route.withFrom(from).withTo(to));
    }

    /** The scenario with the renamer applied to all that its changes name, the elements that it adds included. */
    public static Scenario rename(Scenario scenario, Renamer renamer) {
        return (Scenario) ElementReferences.rename(scenario, renamer);
    }

    /** The elements that a control names. */
    public static List<ElementId> in(Control control) {
        return collect(renamer -> rename(control, renamer));
    }

    /** The elements that a rule names. */
    public static List<ElementId> in(Rule rule) {
        return collect(renamer -> rename(rule, renamer));
    }

    /** The element that a premise names, if any. */
    public static List<ElementId> in(Premise premise) {
        return collect(renamer -> rename(premise, renamer));
    }

    /** The elements that a model names anywhere, once for each time. */
    public static List<ElementId> in(Model model) {
        return collect(renamer -> rename(model, renamer));
    }

    private static List<ElementId> collect(Consumer<Renamer> walk) {
        List<ElementId> targets = new ArrayList<>();
        walk.accept(target -> {
            targets.add(target);
            return target.name();
        });
        return targets;
    }

    private static Element rename(Element element, List<Field<?>> fields, boolean demands, Renamer renamer) {
        Element changed = element;
        for (Field<?> field : fields) {
            changed = rename(changed, field, renamer);
        }
        int categories = demands && element instanceof Junction junction
                ? junction.demands().size()
                : 0;
        for (int category = 0; category < categories; category++) {
            for (Field<?> field : DemandFields.of(category).all()) {
                changed = rename(changed, field, renamer);
            }
        }
        return changed;
    }

    static <V> Element rename(Element element, Field<V> field, Renamer renamer) {
        ValueType<?> type = field.type();
        if (type instanceof ValueType.Reference reference && field.read(element) instanceof String name) {
            String wanted = renamer.nameFor(new ElementId(reference.table(), name));
            return wanted.equals(name)
                    ? element
                    : field.write(element, field.type().javaType().cast(wanted));
        }
        return element;
    }

    private static Options rename(Options options, Renamer renamer) {
        Options changed = options.with(Options.REPORT_CONTENT, rename(options.get(Options.REPORT_CONTENT), renamer));
        for (Option<?> option : Options.all()) {
            changed = rename(changed, option, renamer);
        }
        return changed;
    }

    static ReportContent rename(ReportContent content, Renamer renamer) {
        return content.withOmitted(content.omitted().stream()
                        .map(id -> new ElementId(id.table(), renamer.nameFor(id)))
                        .toList())
                .withNodes(content.nodes().stream()
                        .map(name -> node(name, renamer))
                        .toList())
                .withLinks(content.links().stream()
                        .map(name -> link(name, renamer))
                        .toList());
    }

    private static <V> Options rename(Options options, Option<V> option, Renamer renamer) {
        ValueType<?> type = option.type();
        if (type instanceof ValueType.Reference reference
                && options.find(option).orElse(null) instanceof String name) {
            return options.with(
                    option, option.type().javaType().cast(renamer.nameFor(new ElementId(reference.table(), name))));
        }
        return options;
    }

    static Control rename(Control control, Renamer renamer) {
        return control.withSet(set(control.set(), renamer))
                .withAction(rename(control.action(), renamer))
                .withTrigger(rename(control.trigger(), renamer));
    }

    static Rule rename(Rule rule, Renamer renamer) {
        return rule.withSet(set(rule.set(), renamer))
                .withConditions(rule.conditions().stream()
                        .map(choices -> choices.stream()
                                .map(premise -> rename(premise, renamer))
                                .toList())
                        .toList())
                .withActions(rule.actions().stream()
                        .map(action -> rename(action, renamer))
                        .toList())
                .withOtherwise(rule.otherwise().stream()
                        .map(action -> rename(action, renamer))
                        .toList());
    }

    private static Action rename(Action action, Renamer renamer) {
        String name = renamer.nameFor(action.target());
        if (action instanceof Action.SetStatus set) {
            return new Action.SetStatus(name, set.status());
        }
        if (action instanceof Action.SetSetting set) {
            return new Action.SetSetting(name, set.setting());
        }
        return new Action.SetHead(name, ((Action.SetHead) action).head());
    }

    private static Trigger rename(Trigger trigger, Renamer renamer) {
        if (trigger instanceof Trigger.Head head) {
            return new Trigger.Head(node(head.node(), renamer), head.side(), head.limit());
        }
        if (trigger instanceof Trigger.Pressure pressure) {
            return new Trigger.Pressure(node(pressure.node(), renamer), pressure.side(), pressure.limit());
        }
        if (trigger instanceof Trigger.Flow flow) {
            return new Trigger.Flow(link(flow.link(), renamer), flow.side(), flow.limit());
        }
        return trigger;
    }

    private static Premise rename(Premise premise, Renamer renamer) {
        if (premise instanceof Premise.OfNode test) {
            return new Premise.OfNode(node(test.node(), renamer), test.variable(), test.relation(), test.value());
        }
        if (premise instanceof Premise.OfLink test) {
            return new Premise.OfLink(link(test.link(), renamer), test.variable(), test.relation(), test.value());
        }
        if (premise instanceof Premise.OfStatus test) {
            return new Premise.OfStatus(link(test.link(), renamer), test.negated(), test.status());
        }
        return premise;
    }

    private static @Nullable String set(@Nullable String name, Renamer renamer) {
        return name == null ? null : renamer.nameFor(new ElementId(Table.CONTROL_SETS, name));
    }

    private static String node(String name, Renamer renamer) {
        return renamer.nameFor(ElementId.node(name));
    }

    private static String link(String name, Renamer renamer) {
        return renamer.nameFor(ElementId.link(name));
    }
}
