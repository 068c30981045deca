package org.waterloop.formats.gis.network;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.Feature;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/**
 * What an import does to a model.
 *
 * @param length of the new pipes, in metres
 * @param system of the model afterwards, if it is known
 */
public record NetworkImport(
        Edit edit,
        int pipes,
        int nodes,
        double length,
        @Nullable CoordinateSystem system,
        List<Note> notes) {
    /** Throws a {@link ProblemException} if the files cannot be put on the model's map. */
    public static NetworkImport of(ImportOrder order, Model model) {
        Siting siting = Siting.of(model, order.files());
        Assembly assembly = new Assembly(model, siting.metresPerUnit(), order.tolerance());
        FeatureFile none = new FeatureFile("", List.of(), List.of(), null, List.of());
        FeatureFile pipeFile = Objects.requireNonNullElse(order.pipes(), none).in(siting.system());
        FeatureFile nodeFile = Objects.requireNonNullElse(order.nodes(), none).in(siting.system());
        noteFiles(List.of(pipeFile, nodeFile), assembly);
        LinePipes lines = new LinePipes(assembly, new Attributes(pipeFile, order.mappings()));
        Attributes ofNodes = new Attributes(nodeFile, order.mappings());
        boolean shared = pipeFile.name().equals(nodeFile.name()) && ImportOrder.hasBoth(pipeFile);
        Set<String> named = lines.read(pipeFile.features().stream()
                .filter(feature -> !shared || feature.kind() != Feature.Kind.POINT)
                .toList());
        new PointNodes(assembly, ofNodes, named)
                .addAll(nodeFile.features().stream()
                        .filter(feature -> feature.kind() == Feature.Kind.POINT
                                || !(shared || (feature.kind() == Feature.Kind.LINE && ImportOrder.hasBoth(nodeFile))))
                        .toList());
        lines.join();
        Weeding.removeDuplicates(assembly);
        if (order.splitsAtTees()) {
            new Tees(assembly).split();
            Weeding.removeDuplicates(assembly);
        }
        Weeding.removeRings(assembly);
        lines.finish();
        assembly.connect();
        LooseEnds.note(assembly);
        int guessed = giveLevels(assembly, ofNodes.standard(Property.ELEVATION));
        if (guessed > 0) {
            assembly.notes.add(Note.on(
                    order.files().get(0),
                    Message.of(
                            "nodes that have no ground level, and take that of the nearest along the pipes, or 0: {0}",
                            guessed)));
        }
        if (order.pipes() != null
                && new Attributes(pipeFile, order.mappings())
                                .mapping(Property.DIAMETER)
                                .column()
                        < 0) {
            assembly.notes.add(
                    Note.on(pipeFile, Message.of("no column gives the diameter, so all pipes get the default")));
        }
        return conclude(assembly, siting.system());
    }

    private static void noteFiles(List<FeatureFile> files, Assembly assembly) {
        Set<Note> notes = new LinkedHashSet<>();
        for (FeatureFile file : files) {
            file.problems().forEach(problem -> notes.add(Note.of(problem, file)));
            if (Siting.looksLikeDegrees(file) && file.features().size() > 1) {
                notes.add(
                        Note.on(
                                file,
                                Message.of(
                                        "the coordinates look like degrees; if they are, give EPSG:4326 as the system of the files")));
            }
        }
        assembly.notes.addAll(notes);
    }

    /** Gives the number of levels that had to be guessed. */
    private static int giveLevels(Assembly assembly, double standard) {
        List<Site> lacking = assembly.sites.all().stream()
                .filter(site -> site.origin != Site.Origin.PROJECT && Double.isNaN(site.node.elevation()))
                .toList();
        if (Double.isNaN(standard)) {
            Deque<Site> known = assembly.sites.all().stream()
                    .filter(site -> !(site.node instanceof Reservoir) && !Double.isNaN(site.node.elevation()))
                    .collect(Collectors.toCollection(ArrayDeque::new));
            while (!known.isEmpty()) {
                Site site = known.remove();
                for (Site next : site.neighbours) {
                    if (next.origin != Site.Origin.PROJECT && Double.isNaN(next.node.elevation())) {
                        next.node = next.node.withElevation(site.node.elevation());
                        known.add(next);
                    }
                }
            }
        }
        lacking.stream()
                .filter(site -> Double.isNaN(site.node.elevation()))
                .forEach(site -> site.node = site.node.withElevation(Double.isNaN(standard) ? 0 : standard));
        return Double.isNaN(standard) ? lacking.size() : 0;
    }

    /** Edits of one kind stay together, since a batch applies those in one go. */
    private static NetworkImport conclude(Assembly assembly, @Nullable CoordinateSystem system) {
        Model model = assembly.model;
        List<Edit> edits = new ArrayList<>();
        assembly.sites.all().stream()
                .filter(site -> site.origin != Site.Origin.PROJECT)
                .forEach(site -> edits.add(new Edit.Add(Table.NODES, site.node, Edit.Add.LAST)));
        int nodes = edits.size();
        List<Edit> shortened = new ArrayList<>();
        Map<String, String> lastPieces = new HashMap<>();
        String whole = "";
        for (Stretch stretch : assembly.stretches) {
            Link link = stretch.routed();
            if (!model.links().has(link.id())) {
                edits.add(new Edit.Add(Table.LINKS, link, Edit.Add.LAST));
                if (stretch.feature() == null) {
                    lastPieces.put(whole, link.id());
                }
            } else if (!link.equals(model.links().get(link.id()))) {
                shortened.add(new Edit.Replace(Table.LINKS, link));
                whole = link.id();
            }
        }
        edits.addAll(shortened);
        for (IsolationValve valve : model.isolationValves()) {
            String piece = lastPieces.get(valve.link());
            if (piece != null && valve.end() == IsolationValve.End.END) {
                edits.add(new Edit.Replace(Table.ISOLATION_VALVES, valve.withLink(piece)));
            }
        }
        if (system != null && CoordinateSystem.of(model).isEmpty()) {
            edits.add(new Edit.SetOption<>(Options.COORDINATE_SYSTEM, system.code()));
        }
        DoubleSummaryStatistics lengths = assembly.stretches.stream()
                .filter(stretch -> stretch.feature() != null)
                .mapToDouble(stretch -> ((Pipe) stretch.link()).length())
                .summaryStatistics();
        assembly.notes.sort(Comparator.comparing(Note::kind).thenComparingDouble(NetworkImport::rank));
        return new NetworkImport(
                new Edit.Batch(edits),
                (int) lengths.getCount(),
                nodes,
                lengths.getSum(),
                system,
                List.copyOf(assembly.notes));
    }

    /** What most needs a look comes first: the narrowest misses, and the widest joins. */
    private static double rank(Note note) {
        return switch (note.kind()) {
            case LOOSE -> note.distance();
            case JOINED, SPLIT -> -note.distance();
            default -> note.place().line();
        };
    }

    public boolean isEmpty() {
        return pipes + nodes == 0;
    }

    public int count(Note.Kind kind) {
        return (int) notes.stream().filter(note -> note.kind() == kind).count();
    }

    public void writeReport(Function<Message, String> wording, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("kind", "file", "feature", "element", "x", "y", "distance_m", "note"));
        for (Note note : notes) {
            Point position = note.position();
            csv.text(note.kind().key())
                    .text(note.place().file())
                    .whole(note.place().line())
                    .text(note.element() == null ? "" : note.element().name());
            if (position == null) {
                csv.text("").text("");
            } else {
                csv.number(BigDecimal.valueOf(position.x())).number(BigDecimal.valueOf(position.y()));
            }
            csv.number(Math.rint(note.distance() * 1000) / 1000).row(List.of(wording.apply(note.message())));
        }
    }
}
