package org.waterloop.study.network;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.field.References;

/** Leaves a part just the patterns, curves, groups, stations and the like that it needs. */
final class Belongings {
    private static final Set<Table<?>> CHOSEN_ELSEWHERE =
            Set.of(Table.NODES, Table.LINKS, Table.ISOLATION_VALVES, Table.SITUATIONS, Table.SCENARIOS);
    private static final Set<NewValue.Kind> OF_STATUS = EnumSet.of(
            NewValue.Kind.OPEN, NewValue.Kind.CLOSE, NewValue.Kind.TOGGLE, NewValue.Kind.SPEED, NewValue.Kind.SETTING);

    private Belongings() {}

    /** The nodes and links of the part, with all that is not tied to others. */
    static Model cut(Part part, List<Problem> notes) {
        Model whole = part.whole();
        Options options = whole.options();
        ReportContent report = options.get(Options.REPORT_CONTENT);
        options = options.with(Options.REPORT_CONTENT, report.keeping(part::has));
        if (options.find(Options.TRACE_NODE)
                .filter(node -> !part.nodes().contains(node))
                .isPresent()) {
            if (options.get(Options.QUALITY) == QualityKind.TRACE) {
                notes.add(Problem.warning("the trace is left out, since its node is not in the part"));
                options = options.with(Options.QUALITY, QualityKind.NONE);
            }
            options = options.with(Options.TRACE_NODE, null);
        }
        whole.all(Table.SCENARIOS)
                .forEach(scenario ->
                        notes.add(Problem.notice("{0} is left out", new ElementId(Table.SCENARIOS, scenario.id()))));
        return whole.withAll(Table.NODES, part.nodeList())
                .withAll(Table.LINKS, part.linkList())
                .withAll(
                        Table.ISOLATION_VALVES,
                        whole.isolationValves().stream()
                                .filter(valve -> part.links().contains(valve.link()))
                                .toList())
                .withAll(Table.SCENARIOS, List.of())
                .withDrawing(whole.drawing()
                        .withLabels(whole.drawing().labels().stream()
                                .filter(label ->
                                        label.anchor() == null || part.nodes().contains(label.anchor()))
                                .toList()))
                .withOptions(withoutFiles(options));
    }

    /** A new project must not write over the results of the one that it came from. */
    static Options withoutFiles(Options options) {
        return options.with(Options.REPORT_FILE, null)
                .with(Options.RESULTS_FILE, null)
                .with(Options.SAVE_HYDRAULICS, null)
                .with(Options.USE_HYDRAULICS, null);
    }

    /** Only the situations of the whole network can name what the part lacks. */
    static Model prune(Model cut, Model whole, Steering steering) {
        Set<ElementId> needed = new HashSet<>();
        Model model;
        do {
            model = cut.withAll(Table.SITUATIONS, List.of());
            for (Table<?> table : Table.all()) {
                model = CHOSEN_ELSEWHERE.contains(table) ? model : keeping(model, table, needed);
            }
            model = model.withAll(Table.STATIONS, stations(cut, needed));
        } while (needed.addAll(References.in(model)));
        Model kept = model;
        return model.withAll(
                Table.SITUATIONS,
                cut.all(Table.SITUATIONS).stream()
                        .map(situation -> !whole.all(Table.SITUATIONS).has(situation.id())
                                ? situation
                                : situation.withValues(situation.values().stream()
                                        .filter(value -> fits(value, kept, needed, steering))
                                        .toList()))
                        .toList());
    }

    private static <T extends Element> Model keeping(Model model, Table<T> table, Set<ElementId> needed) {
        return model.withAll(
                table,
                model.all(table).stream()
                        .filter(element -> needed.contains(new ElementId(table, element.id())))
                        .toList());
    }

    /** A station of stations stays for its tariff as long as one of its parts does. */
    private static List<Station> stations(Model cut, Set<ElementId> needed) {
        Predicate<String> isNeeded = name -> needed.contains(new ElementId(Table.STATIONS, name));
        Set<String> kept = new HashSet<>();
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Station station : cut.all(Table.STATIONS)) {
                grew |= (isNeeded.test(station.id()) || station.parts().stream().anyMatch(kept::contains))
                        && kept.add(station.id());
            }
        }
        return cut.all(Table.STATIONS).stream()
                .filter(station -> kept.contains(station.id()))
                .map(station -> station.withParts(
                        station.parts().stream().filter(kept::contains).toList()))
                .toList();
    }

    private static boolean fits(NewValue value, Model model, Set<ElementId> needed, Steering steering) {
        ElementId target = value.kind()
                .table()
                .map(table -> new ElementId(table, value.target()))
                .orElse(null);
        if (target == null) {
            return model.rules().stream().anyMatch(rule -> rule.id().equals(value.target()));
        }
        boolean steers = target.table().equals(Table.NODES) || OF_STATUS.contains(value.kind());
        return steers
                ? steering.canSteer(target)
                : needed.contains(target) || model.find(target).isPresent();
    }
}
