package org.waterloop.formats.aleid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.field.NodeFields;

/** Reads and writes demand nodes, fixed heads and tanks, with their coordinates and sources. */
final class NodeSections {
    static final String COORDINATES = "COORDINATES";

    private static final String CONSUMPTION = "CONSUMPTION";
    private static final String TANKS = "TANKS";
    private static final String SOURCES = "SOURCES";

    /** An average and five codes. */
    private static final int CATEGORY_WORDS = 6;

    private NodeSections() {}

    /** Says too whether there is a file of coordinates; without one, no node is told to be missing from it. */
    static void read(Draft draft, boolean coordinatesRead) {
        List<Row> rows = draft.rows(CONSUMPTION, TANKS);
        int index = 0;
        while (index < rows.size()) {
            Row row = rows.get(index++);
            row.about(Table.NODES, row.word(0));
            Limits.checkName(row);
            if (row.section().equals(TANKS)) {
                draft.nodes().declare(fixedHeadOrTank(row), row);
            } else {
                int start = index;
                while (index < rows.size() && isCategory(rows.get(index), row, index - start)) {
                    index++;
                }
                readJunction(row, rows.subList(start, index));
            }
        }
        readCoordinates(draft, coordinatesRead);
        draft.rows(SOURCES).forEach(NodeSections::readSource);
    }

    /** A row is known by its shape more than by the count before it, so that a wrong count spoils only one node. */
    private static boolean isCategory(Row row, Row node, int soFar) {
        if (!row.section().equals(CONSUMPTION) || row.size() == 2 + CATEGORY_WORDS) {
            return false;
        }
        boolean announced = Numbers.parse(node.word(1)) > soFar;
        boolean number = Numbers.isNumber(row.word(0));
        if (row.size() <= 2) {
            return announced && number && (row.size() == 1 || !Numbers.isDigits(row.word(0)));
        }
        return announced || number || row.size() == CATEGORY_WORDS;
    }

    private static void readJunction(Row row, List<Row> categories) {
        List<Demand> demands = new ArrayList<>();
        Integer count = row.whole(1, "number of demand categories");
        if (row.size() == 2 + CATEGORY_WORDS) {
            demands.add(demand(row, 2, ""));
        } else if (count != null) {
            row.endsAt(2);
        }
        for (Row category : categories) {
            category.about(Table.NODES, row.word(0));
            demands.add(demand(category, 0, category.line().comment()));
        }
        if (count != null && count != demands.size()) {
            row.error("expected {0} rows of demand after this one, not {1}", count, demands.size());
        }
        Limits.checkCategories(row, demands.size());
        Junction junction = new Junction(row.word(0), Double.NaN, null, demands, null, 0, 0, null, "", row.remarks());
        if (row.draft().nodes().declare(junction, row)) {
            categories.forEach(category -> category.claim(junction.id()));
        }
    }

    private static Demand demand(Row row, int at, String group) {
        row.endsAt(at + CATEGORY_WORDS);
        return new Demand(
                row.number(at, "average demand", Dimension.FLOW),
                Codes.reference(row, at + 1, Table.PATTERNS),
                Codes.reference(row, at + 2, Table.DAY_FACTORS),
                Codes.reference(row, at + 3, Table.LEAKAGES),
                Codes.reference(row, at + 4, Table.CORRECTIONS),
                Codes.reference(row, at + 5, Table.GROWTHS),
                group);
    }

    private static Node fixedHeadOrTank(Row row) {
        double head = row.value(1, NodeFields.INITIAL_HEAD);
        String curve = row.size() == 3 ? Codes.reference(row, 2, Table.VOLUME_CURVES) : null;
        if (row.size() <= 3 && curve == null) {
            return Reservoir.of(row.word(0), head).withElevation(Double.NaN).withRemarks(row.remarks());
        }
        row.endsAt(5);
        TankLevels levels = curve == null
                ? new TankLevels(head, row.value(2, NodeFields.MINIMUM_HEAD), row.value(3, NodeFields.MAXIMUM_HEAD))
                : levelsOf(row.draft().names(Table.VOLUME_CURVES).find(curve), head);
        TankShape shape =
                curve == null ? TankShape.cylinder(row.value(4, NodeFields.TANK_DIAMETER)) : TankShape.curve(curve);
        return Tank.of(row.word(0), Double.NaN, levels, shape).withRemarks(row.remarks());
    }

    /** A tank with a curve is empty at its first point and full at its last. */
    private static TankLevels levelsOf(@Nullable Curve curve, double head) {
        if (curve == null) {
            return new TankLevels(head, head, head);
        }
        List<Point> points = ((Curve.Storage) curve.shape()).points();
        double lowest = points.get(0).x();
        double highest = points.get(points.size() - 1).x();
        // A curve that is wrong is reported for itself.
        return lowest < highest ? new TankLevels(head, lowest, highest) : new TankLevels(head, head, head);
    }

    /** The file may serve several networks, so rows of other nodes are no mistake. */
    private static void readCoordinates(Draft draft, boolean fileRead) {
        Map<String, Row> placed = new HashMap<>();
        for (Row row : draft.rows(COORDINATES)) {
            Node node = draft.nodes().find(row.word(0));
            if (node == null) {
                row.claim(Words.fold(row.word(0)));
                continue;
            }
            row.about(Table.NODES, node.id());
            Row earlier = placed.putIfAbsent(node.id(), row);
            if (earlier == null) {
                row.claim(Words.fold(node.id()));
                draft.nodes()
                        .replace(node.withPosition(row.point(1)).withElevation(row.value(3, NodeFields.ELEVATION)));
                row.endsAt(4);
            } else {
                row.error("it already has coordinates, at {0}", earlier.place());
            }
        }
        for (Node node : draft.nodes().elements()) {
            Row row = placed.containsKey(node.id()) ? null : draft.nodes().rowOf(node.id());
            if (row != null && fileRead) {
                row.error("it has no row in [COORDINATES], and so no ground level");
            } else if (row != null) {
                row.markFaulty();
            }
        }
    }

    private static void readSource(Row row) {
        Node node = row.draft().nodes().named(row, 0);
        double concentration = row.value(1, NodeFields.SOURCE_CONCENTRATION);
        String pattern = row.has(2) ? Codes.reference(row, 2, Table.QUALITY_PATTERNS) : null;
        row.endsAt(3);
        if (node instanceof Junction junction
                && junction.demands().stream().noneMatch(demand -> demand.average() < 0)) {
            row.notice("the source at {0} acts only on water that enters there, as a negative demand", node.id());
        }
        if (node != null) {
            row.claim(node.id());
            row.draft().nodes().replace(node.withSource(new Source(Source.Kind.CONCENTRATION, concentration, pattern)));
        }
    }

    static List<Block> blocks(Model model, Units units) {
        Unit length = units.unit(Dimension.LENGTH);
        List<Node> nodes = model.nodes();
        return List.of(
                Block.ordered(
                        CONSUMPTION,
                        nodes.stream().filter(Junction.class::isInstance).map(node -> entry((Junction) node, units))),
                Block.ordered(
                        TANKS,
                        nodes.stream()
                                .filter(node -> !(node instanceof Junction))
                                .map(node -> Entry.declaring(node, phrase(node, length)))),
                Block.unordered(COORDINATES, nodes.stream().map(node -> coordinates(node, length))),
                Block.unordered(SOURCES, nodes.stream().map(NodeSections::source)));
    }

    private static Entry entry(Junction junction, Units units) {
        List<Phrase> phrases = new ArrayList<>();
        phrases.add(Phrase.of(
                        Words.quote(junction.id()),
                        Integer.toString(junction.demands().size()))
                .withComment(junction.remarks().comment()));
        for (Demand demand : junction.demands()) {
            phrases.add(Phrase.of(
                            Numbers.format(units.fromModel(Dimension.FLOW, demand.average())),
                            Codes.word(demand.pattern()),
                            Codes.word(demand.dayFactors()),
                            Codes.word(demand.leakage()),
                            Codes.word(demand.correction()),
                            Codes.word(demand.growth()))
                    .withComment(demand.group())
                    .indent());
        }
        return Entry.of(junction.id(), phrases);
    }

    private static Phrase phrase(Node node, Unit length) {
        Phrase name = Phrase.of(Words.quote(node.id()));
        if (!(node instanceof Tank tank)) {
            return name.and(Numbers.format(length.fromModel(((Reservoir) node).head())));
        }
        Phrase start = name.and(Numbers.format(length.fromModel(tank.levels().initial())));
        return tank.shape().volumeCurve() != null
                ? start.andName(tank.shape().volumeCurve())
                : start.and(
                        Numbers.format(length.fromModel(tank.levels().minimum())),
                        Numbers.format(length.fromModel(tank.levels().maximum())),
                        Numbers.format(length.fromModel(tank.shape().diameter())));
    }

    /** A node that is not on the map still needs its row, for the ground level. */
    private static Entry coordinates(Node node, Unit length) {
        Phrase phrase = Phrase.of(Words.quote(node.id()))
                .and(Objects.requireNonNullElse(node.position(), new Point(0, 0)))
                .and(Numbers.format(length.fromModel(node.elevation())));
        return Entry.of(Words.fold(node.id()), phrase);
    }

    private static Entry source(Node node) {
        Source source = node.source();
        if (source == null || source.kind() != Source.Kind.CONCENTRATION) {
            return Entry.of(node.id(), List.of());
        }
        return Entry.of(
                node.id(),
                Phrase.of(Words.quote(node.id()), Numbers.format(source.strength()))
                        .andName(source.pattern()));
    }
}
