package org.waterloop.desktop.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Attribute;
import org.waterloop.model.Change;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Scenario;
import org.waterloop.model.Units;
import org.waterloop.model.Value;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.scenario.Values;
import org.waterloop.model.scenario.Variant;

/** The changes of a scenario in words, with their values in the user's units. */
final class ChangeList {
    private final Model inherited;
    private final Units units;
    private final Map<String, Optional<Field<?>>> fields = new HashMap<>();

    /** One change, with the value that it takes the place of. */
    record Row(Change change, String subject, String what, String before, String after, String unit) {
        String withUnit(String value) {
            return value.isEmpty() || value.equals(misfit()) ? value : (value + " " + unit).strip();
        }

        List<ElementId> onMap() {
            return change.subject().filter(NetworkTables::hold).stream().toList();
        }

        /** Where an editor shows it. */
        Optional<Subject> inEditor() {
            if (change instanceof Change.OfControls) {
                return Optional.of(new Subject.ControlAt(0));
            } else if (change instanceof Change.OfRules) {
                return Optional.of(new Subject.RuleAt(0));
            }
            return change.subject().map(Subject.Named::new);
        }
    }

    private ChangeList(Model inherited, Units units) {
        this.inherited = inherited;
        this.units = units;
    }

    static ResultTable<Row> of(Model whole, Optional<Scenario> scenario, Units units) {
        List<Row> rows = scenario.map(own -> own.changes().stream()
                        .map(new ChangeList(Variant.orBase(whole, own.parent()).model(), units)::row)
                        .toList())
                .orElse(List.of());
        return ResultTable.of(
                        Messages.get("scenario.changes"),
                        List.of(
                                ResultColumn.text(Messages.get("scenario.column.subject"), Row::subject),
                                ResultColumn.text(Messages.get("scenario.column.what"), Row::what),
                                ResultColumn.text(
                                        Messages.get("scenario.column.before"), row -> row.withUnit(row.before())),
                                ResultColumn.text(
                                        Messages.get("scenario.column.after"), row -> row.withUnit(row.after()))),
                        rows)
                .about(Row::onMap);
    }

    private Row row(Change change) {
        if (change instanceof Change.OfField set) {
            return fields.computeIfAbsent(set.field(), Fields::withKey)
                    .map(field -> ofField(set, field))
                    .orElseGet(() -> new Row(change, subject(change), set.field(), misfit(), "", ""));
        } else if (change instanceof Change.OfOption set) {
            return Options.withKey(set.option())
                    .map(option -> ofOption(set, option))
                    .orElseGet(() -> new Row(change, subject(change), set.option(), misfit(), "", ""));
        } else if (change instanceof Change.OfControls list) {
            return counted(
                    change,
                    "controls",
                    inherited.controls().size(),
                    list.controls().size());
        } else if (change instanceof Change.OfRules list) {
            return counted(
                    change, "rules", inherited.rules().size(), list.rules().size());
        }
        Optional<Element> old = change.subject().flatMap(inherited::find);
        if (change instanceof Change.OfVertices course && old.orElse(null) instanceof Link link) {
            return counted(
                    change,
                    "vertices",
                    link.route().vertices().size(),
                    course.vertices().size());
        } else if (change instanceof Change.Put put) {
            return worded(
                    change,
                    old.isPresent() ? "replaced" : "added",
                    old.map(this::outline).orElse(""),
                    outline(put.element()));
        } else if (change instanceof Change.OfOrder order) {
            return worded(change, "order", "", String.join(", ", order.names()));
        }
        return worded(
                change,
                change instanceof Change.Removal ? "removed" : "vertices",
                old.map(this::outline).orElse(misfit()),
                "");
    }

    private Row worded(Change change, String key, String before, String after) {
        return new Row(change, subject(change), Messages.get("scenario.change." + key), before, after, "");
    }

    private Row counted(Change change, String key, int before, int after) {
        return worded(change, key, Integer.toString(before), Integer.toString(after));
    }

    /** Enough to know an element by. */
    private String outline(Element element) {
        if (element instanceof Link link) {
            String bore = link instanceof Pipe pipe
                    ? ", " + written(LinkFields.DIAMETER.type(), pipe.diameter()) + " " + unit(LinkFields.DIAMETER)
                    : "";
            return link.from() + " – " + link.to() + bore;
        }
        return element instanceof Node ? Terms.kind(element) : element.remarks().comment();
    }

    private <V> Row ofField(Change.OfField set, Field<V> field) {
        String before = inherited
                .find(set.element())
                .filter(field::appliesTo)
                .map(element -> written(field.type(), field.read(element)))
                .orElseGet(() -> inherited.find(set.element()).isPresent() ? "" : misfit());
        int category = DemandFields.categoryOf(field).orElse(0);
        String label = Terms.label(field) + (category > 0 ? " " + (category + 1) : "");
        return new Row(set, subject(set), label, before, stored(field.type(), set.value()), unit(field));
    }

    private <V> Row ofOption(Change.OfOption set, Option<V> option) {
        return new Row(
                set,
                subject(set),
                Terms.label(option),
                written(option.type(), inherited.options().find(option).orElse(null)),
                set.value() == null ? written(option.type(), option.standard()) : stored(option.type(), set.value()),
                unit(option));
    }

    private <V> String stored(ValueType<V> type, @Nullable Value value) {
        return value == null
                ? ""
                : Values.unwrap(value, type).map(plain -> written(type, plain)).orElse(misfit());
    }

    private <V> String written(ValueType<V> type, @Nullable V value) {
        return value == null || value instanceof ReportContent ? "" : ValueText.write(type, value, units);
    }

    private String unit(Attribute attribute) {
        return units.unit(attribute.dimension()).symbol();
    }

    private static String misfit() {
        return Messages.get("scenario.change.misfit");
    }

    private static String subject(Change change) {
        if (change instanceof Change.OfOrder order) {
            return Terms.capitalised(Terms.template(order.table().noun()));
        }
        return change.subject()
                .map(id -> Terms.capitalised(Terms.sentence(Message.of("{0}", id))))
                .orElseGet(() ->
                        Messages.get(change instanceof Change.OfOption ? "scenario.options" : "scenario.operation"));
    }
}
