package org.waterloop.formats.demand;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;
import org.waterloop.model.rework.NearestJunction;

/** Turns rows into demands at the junctions of one model. */
final class Placer {
    private final Model model;
    private final Layout layout;
    private final Allocation.Choices choices;
    private final Unit unit;
    private final NearestJunction nearest;
    private final Set<String> declared;
    private final Map<String, String> spellings = new HashMap<>();
    private final TypedNames<Node> nodes;
    private final Map<Integer, DecimalMarks> marks = new HashMap<>();

    /** Ends the work on a row. It has no stack trace, since every row of a large file may be wrong. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;
        private final transient Message reason;

        Refusal(String template, Object... arguments) {
            super(template, null, false, false);
            reason = Message.of(template, arguments);
        }
    }

    Placer(PointFile file, Model model, Allocation.Choices choices) {
        this.model = model;
        this.choices = choices;
        layout = file.layout();
        unit = choices.unit().orElseGet(() -> file.unitIn(model));
        nearest = NearestJunction.of(model);
        List<String> groups = Groups.of(model).names();
        declared = Set.copyOf(groups);
        groups.forEach(group -> spellings.putIfAbsent(likeness(group), group));
        nodes = new TypedNames<>(model.nodes(), Node::id);
        for (int column : List.of(layout.demand(), layout.x(), layout.y())) {
            marks.put(
                    column,
                    new DecimalMarks(
                            file.table(),
                            file.rows().stream().map(row -> row.text(column)).toList()));
        }
    }

    Unit unit() {
        return unit;
    }

    Placement place(CsvFile.Row row) {
        try {
            if (PointFile.filled(row) > layout.width()) {
                throw new Refusal(
                        "the row has {0} cells where {1} are expected; put a number with a decimal comma in quotes",
                        PointFile.filled(row), layout.width());
            }
            boolean byName = !layout.hasCoordinates()
                    || !(choices.nearestOnly() || row.text(layout.node()).isEmpty());
            NearestJunction.Found found = byName ? named(row.text(layout.node())) : nearestTo(row);
            return new Placement.Placed(row.place(), found.junction(), demand(row), found.distance());
        } catch (Refusal refusal) {
            return new Placement.Refused(row.place(), refusal.reason);
        }
    }

    private NearestJunction.Found named(String name) throws Refusal {
        if (name.isEmpty()) {
            throw new Refusal("the row names no junction");
        }
        Node node = nodes.find(name).orElseThrow(() -> new Refusal("{0} does not exist", ElementId.node(name)));
        if (!(node instanceof Junction)) {
            throw new Refusal("{0} is a tank or a fixed head, which has no demand", name);
        }
        return new NearestJunction.Found(node.id(), Double.NaN);
    }

    private NearestJunction.Found nearestTo(CsvFile.Row row) throws Refusal {
        NearestJunction.Found found = nearest.to(new Point(number(row, layout.x(), "x"), number(row, layout.y(), "y")))
                .orElseThrow(() -> new Refusal("no junction of the model has coordinates"));
        if (found.distance() > choices.reach()) {
            throw new Refusal(
                    "the nearest junction, {0}, is {1} away, which is more than {2}",
                    found.junction(), Math.ceil(100 * found.distance()) / 100, choices.reach());
        }
        return found;
    }

    private Demand demand(CsvFile.Row row) throws Refusal {
        String group = row.text(layout.group()).isEmpty() ? choices.group() : row.text(layout.group());
        Demand demand = Demand.of(unit.toModel(number(row, layout.demand(), Message.of("the demand"))))
                .withGroup(spelling(Words.oneLine(group).replace('\t', ' ')));
        for (int index = 0; index < Layout.FACTORS.size(); index++) {
            Layout.FactorColumn factor = Layout.FACTORS.get(index);
            String name = row.text(layout.factors().get(index));
            if (!name.isEmpty()) {
                if (!model.all(factor.table()).has(name)) {
                    throw new Refusal("{0} does not exist", new ElementId(factor.table(), name));
                }
                demand = factor.writer().apply(demand, name);
            }
        }
        return demand;
    }

    /** Homes and HOMES are one group, which is spelt as the model has it, or else as the file first does. */
    private String spelling(String group) {
        return group.isEmpty() || declared.contains(group)
                ? group
                : spellings.computeIfAbsent(likeness(group), unused -> group);
    }

    private static String likeness(String group) {
        String plain = Normalizer.normalize(group, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    private double number(CsvFile.Row row, int column, Object what) throws Refusal {
        String text = row.text(column);
        double number = Objects.requireNonNull(marks.get(column)).parse(text);
        if (text.isEmpty()) {
            throw new Refusal("the cell for {0} is empty", what);
        } else if (Double.isNaN(number)) {
            throw new Refusal("{0} must be a plain number, not {1}", what, text);
        } else if (Objects.requireNonNull(marks.get(column)).mayMarkThousands(text)) {
            throw new Refusal("{0}", DecimalMarks.doubtAbout(text));
        }
        return number;
    }
}
