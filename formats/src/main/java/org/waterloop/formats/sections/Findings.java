package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Declaration;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;

/** The problems found in the files of one project. What would repeat on many lines is told once. */
public final class Findings {
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, List<Problem>> groups = new LinkedHashMap<>();
    private final Map<Document, Separators> separators = new LinkedHashMap<>();

    public void add(Problem problem) {
        problems.add(problem);
    }

    /** Of problems with the same template only the first is told, with a count of the others. */
    public void addGrouped(Problem problem) {
        groups.computeIfAbsent(problem.message().template(), template -> new ArrayList<>())
                .add(problem);
    }

    /** Keeps count of decimal points and commas, since a file's other numbers tell what 1,250 means. */
    void noteNumber(Row row, String number) {
        int comma = number.indexOf(',');
        int point = number.indexOf('.');
        if (comma >= 0 || point >= 0) {
            Separators seen = separators.get(row.document());
            if (seen == null) {
                seen = new Separators();
                separators.put(row.document(), seen);
            }
            (comma >= 0 ? seen.commas : seen.points).note(row, number, Math.max(comma, point));
        }
    }

    /** For text that is no whole project, and so cannot be validated as one. */
    public List<Problem> all() {
        return all(List.of(), List.of());
    }

    /** In the order of the files, and within a file by line. */
    List<Problem> all(List<String> files, List<Problem> others) {
        List<Problem> all = new ArrayList<>(problems);
        for (List<Problem> group : groups.values()) {
            all.add(summary(group));
        }
        for (Map.Entry<Document, Separators> seen : separators.entrySet()) {
            seen.getValue().tell(seen.getKey(), all);
        }
        all.addAll(others);
        if (all.size() > 1) {
            Problem.Place nowhere = new Problem.Place("", 0);
            all.sort(Comparator.comparing(
                    problem -> Objects.requireNonNullElse(problem.place(), nowhere),
                    Comparator.<Problem.Place>comparingInt(place -> files.indexOf(place.file()))
                            .thenComparingInt(Problem.Place::line)));
        }
        return List.copyOf(all);
    }

    private static Problem summary(List<Problem> group) {
        Problem first = group.get(0);
        Message counted = Message.of("{0} (and {1} more like it)", first.message(), group.size() - 1);
        return group.size() == 1 ? first : new Problem(first.severity(), first.place(), first.element(), counted);
    }

    private record Sighting(Row row, String number) {}

    /** The use of one separator in one file. */
    private static final class Use {
        private final List<Sighting> doubtful = new ArrayList<>();
        private @Nullable Sighting decimal;

        void note(Row row, String number, int at) {
            if (decimal != null) {
                return;
            }
            if (Numbers.mayMarkThousands(number, at)) {
                doubtful.add(new Sighting(row, number));
            } else {
                decimal = new Sighting(row, number);
            }
        }
    }

    private static final class Separators {
        private final Use commas = new Use();
        private final Use points = new Use();

        void tell(Document document, List<Problem> problems) {
            Sighting comma = commas.decimal;
            if (comma == null
                    && !commas.doubtful.isEmpty()
                    && document.declared(Declaration.DECIMALS).equals("COMMA")) {
                comma = commas.doubtful.get(0);
            }
            if (comma == null) {
                for (Sighting doubt : commas.doubtful) {
                    problems.add(Problem.error(
                                    "the comma in {0} may mark thousands or decimals; leave it out, write a point, or start the file with “; decimals: comma”",
                                    doubt.number())
                            .at(doubt.row().place()));
                }
                return;
            }
            problems.add(Problem.notice("commas in numbers, as in {0}, are read as decimal points", comma.number())
                    .at(comma.row().place()));
            if (points.decimal == null && !points.doubtful.isEmpty()) {
                Sighting doubt = points.doubtful.get(0);
                problems.add(Problem.warning(
                                "the point in {0} is read as a decimal point, though this file uses commas for that",
                                doubt.number())
                        .at(doubt.row().place()));
            }
        }
    }
}
