package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.formats.text.Words;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Remarks;
import org.waterloop.model.rework.Valving;

/** Reads and writes a list of isolation valves: for each its link, the end of that link, and perhaps a name and a comment. */
public final class ValvesCsv {
    private static final int MOST_REPORTED = 20;
    private static final Set<String> START = Set.of("start", "begin", "from", "van");
    private static final Set<String> END = Set.of("end", "eind", "einde", "to", "naar");

    private record Columns(int link, int end, int name, int comment) {
        static final Columns WITHOUT_HEADER = new Columns(0, 1, 2, 3);

        static Columns in(CsvFile.Row header) {
            return new Columns(
                    header.column("link", "link id", "pipe", "pipe id", "leiding", "leiding id"),
                    header.column(
                            "node", "node id", "knoop", "knoop id", "end", "side", "eind", "einde", "uiteinde", "kant"),
                    header.column("valve", "valve id", "afsluiter", "afsluiter id", "name", "naam", "id"),
                    header.column("comment", "remark", "remarks", "opmerking", "commentaar"));
        }

        boolean suffice() {
            return link >= 0 && end >= 0;
        }
    }

    private final Model model;
    private final Columns columns;
    private final TypedNames<Link> links;
    private final Map<IsolationValve.Seat, CsvFile.Row> rows = new LinkedHashMap<>();
    private final Map<String, CsvFile.Row> named = new HashMap<>();
    private int lastNumber;

    private ValvesCsv(Model model, Columns columns) {
        this.model = model;
        this.columns = columns;
        links = new TypedNames<>(model.links(), Link::id);
    }

    /**
     * The valves of a file. One without a name takes that of the model's valve in its place, or else a free one.
     *
     * @throws ProblemException with the rows that are wrong
     */
    public static List<IsolationValve> read(Path path, Model model) {
        CsvFile file = CsvFile.read(path);
        Optional<CsvFile.Row> header = file.header(row -> Columns.in(row).suffice()
                && !model.links().has(row.text(Columns.in(row).link())));
        List<CsvFile.Row> body = header.map(file::below).orElse(file.rows());
        if (body.isEmpty()) {
            throw new ProblemException(Problem.error("the file holds no valves").at(file.place()));
        }
        ValvesCsv reader = new ValvesCsv(model, header.map(Columns::in).orElse(Columns.WITHOUT_HEADER));
        if (header.isEmpty() && reader.links.find(body.get(0).text(0)).isEmpty()) {
            throw new ProblemException(body.get(0)
                    .error(
                            "expected a header with the columns link and node, or a first row that starts with a link, not {0}",
                            body.get(0).text(0)));
        }
        ProblemException.throwIfErrors(body.stream()
                .map(reader::take)
                .flatMap(Optional::stream)
                .limit(MOST_REPORTED)
                .toList());
        return reader.valves();
    }

    private Optional<Problem> take(CsvFile.Row row) {
        String linkName = row.text(columns.link());
        String endName = row.text(columns.end());
        if (linkName.isEmpty() || endName.isEmpty()) {
            return Optional.of(row.error("a valve needs both a link and one of its ends"));
        }
        Link link = links.find(linkName).orElse(null);
        if (link == null) {
            return Optional.of(row.error("{0} does not exist", ElementId.link(linkName)));
        }

        IsolationValve.End end = endOf(link, endName);
        if (end == null) {
            return Optional.of(row.error(
                    "{0} is no end of link {1}; write {2}, {3}, start or end",
                    endName, link.id(), link.from(), link.to()));
        }
        CsvFile.Row same = rows.putIfAbsent(new IsolationValve.Seat(link.id(), end), row);
        if (same != null) {
            return Optional.of(row.error(
                    "line {0} already puts a valve in link {1} at node {2}",
                    same.place().line(), link.id(), end.nodeOf(link)));
        }
        return takeName(row.text(columns.name()), row);
    }

    private Optional<Problem> takeName(String name, CsvFile.Row row) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        if (!Words.canBeWord(name)) {
            return Optional.of(row.error(
                    "{0} cannot be stored: a name cannot hold a tab or a line break, nor a quote mark at its start or with a space",
                    name));
        }
        return Optional.ofNullable(named.putIfAbsent(name, row))
                .map(same -> row.error(
                        "line {0} already has a valve named {1}", same.place().line(), name));
    }

    /** The name of a node comes before the words for an end. */
    private static IsolationValve.@Nullable End endOf(Link link, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (word.equals(link.to())) {
            return IsolationValve.End.END;
        } else if (word.equalsIgnoreCase(link.from())) {
            return IsolationValve.End.START;
        } else if (word.equalsIgnoreCase(link.to()) || END.contains(lower)) {
            return IsolationValve.End.END;
        }
        return START.contains(lower) ? IsolationValve.End.START : null;
    }

    private List<IsolationValve> valves() {
        Map<IsolationValve.Seat, IsolationValve> present = new HashMap<>();
        model.isolationValves().stream()
                .filter(valve -> !named.containsKey(valve.id()))
                .forEach(valve -> present.putIfAbsent(valve.seat(), valve));
        List<IsolationValve> valves = new ArrayList<>();
        rows.forEach((seat, row) -> {
            Optional<IsolationValve> old = model.isolationValves()
                    .find(row.text(columns.name()))
                    .or(() -> Optional.ofNullable(present.get(seat)));
            String name = row.text(columns.name()).isEmpty()
                    ? old.map(IsolationValve::id).orElseGet(this::freeName)
                    : row.text(columns.name());
            Remarks remarks = old.map(IsolationValve::remarks).orElse(Remarks.NONE);
            String comment = row.text(columns.comment()).replace('\n', ' ');
            valves.add(new IsolationValve(
                    name, seat.link(), seat.end(), comment.isEmpty() ? remarks : remarks.withComment(comment)));
        });
        return valves;
    }

    private String freeName() {
        String name;
        do {
            name = Valving.PREFIX + ++lastNumber;
        } while (named.containsKey(name) || model.isolationValves().has(name));
        return name;
    }

    /** An end is written as the name of its node, which stays true when the link is reversed. */
    public static void write(Model model, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("id", "link", "node", "comment"));
        for (IsolationValve valve : model.isolationValves()) {
            String end = model.links()
                    .find(valve.link())
                    .map(valve.end()::nodeOf)
                    .orElse(valve.end().name().toLowerCase(Locale.ROOT));
            csv.row(List.of(valve.id(), valve.link(), end, valve.remarks().comment()));
        }
    }
}
