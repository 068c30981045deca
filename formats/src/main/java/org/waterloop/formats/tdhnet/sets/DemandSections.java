package org.waterloop.formats.tdhnet.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Passage;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.Supplement;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.DemandPoints;
import org.waterloop.model.rework.Grouping;

/** Demand points, and the sections that reset or archive demands and put junctions in a group. */
public final class DemandSections implements Supplement {
    @Override
    public Model read(DataFile file, Model model, Keys keys, Map<String, String> notes) {
        return new Reader(model, Dialect.of(keys, model), false).read(file).result;
    }

    /** What an import does, and how many points and memberships it adds. */
    public record Outcome(Edit edit, int points, int members) {}

    /** A junction that is in another group, or has a point of the same group, is reported and keeps what it has. */
    public static Outcome imported(DataFile file, Model model, Dialect dialect) {
        Reader reader = new Reader(model, dialect, true).read(file);
        return new Outcome(new Edit.Batch(reader.edits), reader.points, reader.members);
    }

    /** Goes through the sections in the order of the file, since a reset also ends the points before it. */
    private static final class Reader {
        private final Units units;
        private final boolean sparing;
        private final List<Edit> edits = new ArrayList<>();
        private Model spared;
        private Model result;
        private int points;
        private int members;

        Reader(Model model, Dialect dialect, boolean sparing) {
            this.sparing = sparing;
            units = dialect.units(model.options());
            spared = sparing ? model : Model.empty();
            result = model;
        }

        Reader read(DataFile file) {
            for (Part part : file.parts()) {
                for (Passage passage : part.passages()) {
                    switch (passage.heading()) {
                        case DEMAND_PTS -> points(passage, DemandPoints.Old.KEEP);
                        case RESET_DEMANDS -> points(passage, DemandPoints.Old.RESET);
                        case ARCHIVE_DEMANDS -> points(passage, DemandPoints.Old.ARCHIVE);
                        case SET_JUN_GROUP -> members(passage.lines());
                        default -> {}
                    }
                }
            }
            return this;
        }

        private void take(Edit edit) {
            result = edit.applyTo(result);
            edits.add(edit);
        }

        private @Nullable Junction junction(DataLine line) {
            Node node = result.nodes().find(line.key(0, Table.NODES)).orElse(null);
            if (node == null && !line.isFaulty()) {
                line.error("{0} does not exist", ElementId.node(line.text(0)));
            } else if (node != null && !(node instanceof Junction)) {
                line.error("{0} is no junction, so it has no demand", ElementId.node(node.id()));
            }
            return node instanceof Junction junction ? junction : null;
        }

        private void points(Passage passage, DemandPoints.Old old) {
            if (old == DemandPoints.Old.RESET) {
                spared = Model.empty();
            }
            if (sparing && old != DemandPoints.Old.KEEP) {
                announce(passage, old);
            }
            Map<String, List<Demand>> added = new HashMap<>();
            for (DataLine line : passage.records()) {
                Junction junction = junction(line);
                String group = line.key(1, Table.GROUPS);
                double demand = units.toModel(Dimension.FLOW, line.number(2, "demand"));
                if (line.size() > 3 && Numbers.isDigits(line.text(3))) {
                    line.error("{0} has a comma, which parts fields; write a decimal point", line.rest(2));
                } else {
                    line.endsAt(3);
                }
                if (!line.isFaulty()
                        && spared.nodes().find(line.text(0)).orElse(null) instanceof Junction before
                        && before.demands().stream()
                                .anyMatch(present -> present.group().equals(group))) {
                    line.error("junction {0} already has a demand point in group {1}", before.id(), group);
                }
                if (junction != null && !line.isFaulty()) {
                    added.computeIfAbsent(junction.id(), name -> new ArrayList<>())
                            .add(Demand.of(demand).withGroup(group));
                    points++;
                }
            }
            if (!added.isEmpty() || old != DemandPoints.Old.KEEP) {
                take(DemandPoints.add(result, added, old));
            }
        }

        private static void announce(Passage passage, DemandPoints.Old old) {
            if (old == DemandPoints.Old.RESET) {
                passage.header().warning("all present demands are deleted, as this line asks");
            } else {
                passage.header()
                        .warning("the demands in no group move to an archive group that is off, as this line asks");
            }
        }

        private void members(List<DataLine> lines) {
            String group = lines.isEmpty() ? "" : lines.get(0).key(0, Table.GROUPS);
            Set<ElementId> chosen = new LinkedHashSet<>();
            for (DataLine line : group.isEmpty() ? List.<DataLine>of() : lines.subList(1, lines.size())) {
                Junction junction = junction(line);
                line.endsAt(1);
                if (junction != null
                        && sparing
                        && !junction.group().isEmpty()
                        && !junction.group().equals(group)) {
                    line.error("junction {0} is already in group {1}", junction.id(), junction.group());
                } else if (junction != null && !junction.group().equals(group)) {
                    chosen.add(ElementId.node(junction.id()));
                }
            }
            if (!chosen.isEmpty()) {
                members += chosen.size();
                take(Grouping.assign(result, chosen, group));
            }
        }
    }

    @Override
    public void writeInside(Model model, Keys keys, Sheet sheet) {
        writePoints(model, Dialect.of(keys, model), sheet, new Findings());
    }

    /** The points, and the junctions of each group. */
    public static void write(Model model, Dialect dialect, Sheet sheet, Findings omissions) {
        writePoints(model, dialect, sheet, omissions);
        Groups groups = Groups.of(model);
        Map<String, List<String>> members = new LinkedHashMap<>();
        groups.junctions()
                .filter(junction -> !junction.group().isEmpty() && canName(junction, junction.group(), omissions))
                .forEach(junction -> members.computeIfAbsent(junction.group(), name -> new ArrayList<>())
                        .add(junction.id()));
        members.forEach((group, junctions) -> {
            sheet.section(Heading.SET_JUN_GROUP).single(group);
            junctions.forEach(sheet::record);
        });
        model.all(Table.GROUPS).stream()
                .filter(group -> !group.active() || group.owner() != null)
                .forEach(group -> omissions.add(
                        Problem.warning("the file cannot say that group {0} is off or has an owner", group.id())));
    }

    private static void writePoints(Model model, Dialect dialect, Sheet sheet, Findings omissions) {
        Units units = dialect.units(model.options());
        sheet.section(Heading.DEMAND_PTS);
        for (Junction junction : Groups.of(model).junctions().toList()) {
            for (Demand demand : junction.demands()) {
                if (demand.group().isEmpty() && demand.average() != 0) {
                    omissions.addGrouped(
                            Problem.notice("a demand of {0} is in no group, so it is no demand point", junction.id()));
                } else if (!demand.group().isEmpty() && canName(junction, demand.group(), omissions)) {
                    sheet.record(junction.id(), demand.group(), units.fromModel(Dimension.FLOW, demand.average()));
                    if (!demand.equals(Demand.of(demand.average()).withGroup(demand.group()))) {
                        omissions.addGrouped(Problem.warning(
                                "a demand point of {0} is written without its patterns and factors", junction.id()));
                    }
                }
            }
        }
    }

    private static boolean canName(Junction junction, String group, Findings omissions) {
        boolean can = Sheet.canBeKey(junction.id()) && Sheet.canBeKey(group);
        if (!can) {
            omissions.add(Problem.warning(
                    "{0} in group {1} is left out, since a name cannot hold a comma", junction.id(), group));
        }
        return can;
    }
}
