package org.waterloop.formats.ensemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.formats.text.Declaration;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Source;
import org.waterloop.simulation.operation.Timing;

/** Reads the lines of one TSG or TSI file. */
final class CaseReader {
    private static final int MOST_SOURCES = 100;
    private static final int MOST_REPORTED = 20;
    private static final int TSI_FIELDS = 6;
    /** In the order of the numbers that a TSI file gives them. */
    private static final List<Source.Kind> KINDS =
            List.of(Source.Kind.CONCENTRATION, Source.Kind.MASS, Source.Kind.SETPOINT, Source.Kind.FLOW_PACED);

    private static final List<String> KEYWORDS = List.of("CONCENtration", "MASS", "SETPOINT", "FLOWPACED");

    private final Document document;
    private final Model model;
    private final TypedNames<Integer> names;
    private final long duration;
    private final Map<String, int[]> keywordPlaces = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private DecimalMarks marks;

    CaseReader(Document document, Model model) {
        this.document = document;
        this.model = model;
        names = TypedNames.positionsIn(model.nodes().stream().map(Node::id).toList());
        Timing timing = Timing.of(model);
        duration = timing.stop() - timing.start();
        marks = new DecimalMarks(document, List.of());
    }

    CaseList read(CaseFormat format) {
        List<Line> filled = document.lines().stream()
                .filter(line -> line.size() > 0 && !isRemark(line))
                .toList();
        marks = new DecimalMarks(
                document,
                filled.stream().flatMap(line -> strengths(line, format)).toList());
        List<CaseLine> lines = new ArrayList<>();
        double count = 0;
        for (int index = 0; index < filled.size() && problems.size() < MOST_REPORTED; index++) {
            Line line = filled.get(index);
            try {
                requireWholeNumbers(line);
                CaseLine cases = format == CaseFormat.TSG ? generator(line) : single(line);
                if (count + cases.count() > CaseList.MOST_CASES) {
                    throw refusal("with this line there are more than {0} cases", CaseList.MOST_CASES);
                }
                count += cases.count();
                lines.add(cases);
            } catch (ProblemException refused) {
                refused.problems().forEach(problem -> problems.add(problem.at(document.place(line.number()))));
            }
        }
        if (filled.isEmpty()) {
            problems.add(Problem.error("the file holds no cases").at(document.place(0)));
        }
        if (!problems.isEmpty()) {
            document.doubt().ifPresent(problems::add);
            throw new ProblemException(problems);
        }
        return new CaseList(model.nodes(), lines, document.doubt().stream().toList());
    }

    private boolean isRemark(Line line) {
        return line.spelling(0).startsWith("#") && !model.nodes().has(line.word(0));
    }

    private static Stream<String> strengths(Line line, CaseFormat format) {
        return IntStream.iterate(
                        line.size() - 3, word -> word >= 0, word -> format == CaseFormat.TSI ? word - TSI_FIELDS : -1)
                .mapToObj(line::word);
    }

    private static void requireWholeNumbers(Line line) {
        for (int word = 0; word < line.size(); word++) {
            if (line.mayGoOnAfter(word)) {
                throw new ProblemException(
                        Problem.error("{0}", DecimalMarks.doubtAbout(line.word(word) + " " + line.word(word + 1))));
            }
        }
    }

    private CaseLine generator(Line line) {
        int places = line.size() - 4;
        if (places < 1) {
            throw refusal("expected one or more places, a type, a strength, a start and a stop, not {0}", line.from(0));
        }
        int kind = kindOf(line.word(places));
        if (kind < 0) {
            throw kindOf(line.word(places - 1)) >= 0
                    ? refusal(
                            "only a strength, a start and a stop may follow the type; a species, such as {0}, is for runs with several",
                            line.word(places))
                    : refusal(
                            "expected CONCEN, MASS, SETPOINT or FLOWPACED as the fourth word from the end, not {0}",
                            line.word(places));
        }
        requireFew(places);
        CaseLine.Slot slot = slot(kind, line, places + 1);
        return new CaseLine(IntStream.range(0, places)
                .mapToObj(word -> slot.at(places(line, word)))
                .toList());
    }

    private static int kindOf(String word) {
        return IntStream.range(0, KEYWORDS.size())
                .filter(kind -> Words.matches(word, KEYWORDS.get(kind)))
                .findFirst()
                .orElse(-1);
    }

    private int[] places(Line line, int word) {
        String keyword = Words.fold(line.word(word));
        boolean namesNode = line.isQuoted(word) && model.nodes().has(line.word(word));
        if (namesNode || !List.of("ALL", "NZD").contains(keyword)) {
            return new int[] {names.require(line.word(word), Message.of("a node"))};
        }
        int[] places = keywordPlaces.computeIfAbsent(keyword, this::junctions);
        if (places.length == 0) {
            throw refusal("{0} stands for no junction of this model", line.word(word));
        }
        return places;
    }

    private int[] junctions(String keyword) {
        DemandProfiles profiles = new DemandProfiles(model);
        return IntStream.range(0, model.nodes().size())
                .filter(node -> model.nodes().get(node) instanceof Junction junction
                        && (keyword.equals("ALL") || profiles.hasDemand(junction)))
                .toArray();
    }

    private CaseLine single(Line line) {
        if (line.size() % TSI_FIELDS != 0) {
            throw refusal(
                    "each source takes six words: node, type, species, strength, start and stop; this line has {0}",
                    line.size());
        }
        requireFew(line.size() / TSI_FIELDS);
        List<CaseLine.Slot> slots = new ArrayList<>();
        for (int first = 0; first < line.size(); first += TSI_FIELDS) {
            int node = names.require(line.word(first), Message.of("a node"));
            double kind = Numbers.parse(line.word(first + 1));
            if (!(kind >= 0 && kind < KINDS.size() && kind == Math.rint(kind))) {
                throw refusal(
                        "the type is 0 (CONCEN), 1 (MASS), 2 (SETPOINT) or 3 (FLOWPACED), not {0}",
                        line.word(first + 1));
            }
            if (Numbers.parse(line.word(first + 2)) != 0) {
                throw refusal("the species must be 0 in a run with one substance, not {0}", line.word(first + 2));
            }
            slots.add(slot((int) kind, line, first + 3).at(node));
        }
        return new CaseLine(slots);
    }

    private static void requireFew(int sources) {
        if (sources > MOST_SOURCES) {
            throw refusal("a case has at most {0} sources, not {1}", MOST_SOURCES, sources);
        }
    }

    /** From the word that gives the strength on; it has no places yet. */
    private CaseLine.Slot slot(int kind, Line line, int word) {
        if (marks.mayMarkThousands(line.word(word))) {
            throw new ProblemException(Problem.error("{0}", DecimalMarks.doubtAbout(line.word(word))));
        }
        double strength = marks.parse(line.word(word));
        if (!(strength >= 0 && strength <= Float.MAX_VALUE)) {
            throw refusal("the strength must be a number from 0 to 3.4e38, not {0}", line.word(word));
        }
        int start = seconds(line.word(word + 1));
        int stop = seconds(line.word(word + 2));
        if (stop < start) {
            throw refusal("the source stops at {0} s, before it starts at {1} s", stop, start);
        }
        return new CaseLine.Slot(new int[0], KINDS.get(kind), strength, start, stop);
    }

    private int seconds(String word) {
        int mark = Math.max(word.indexOf('.'), word.indexOf(','));
        if (mark >= 0
                && Numbers.mayMarkThousands(word, mark)
                && document.declared(Declaration.DECIMALS).isEmpty()) {
            throw new ProblemException(Problem.error("{0}", DecimalMarks.doubtAbout(word)));
        }
        double seconds = marks.parse(word);
        if (!(seconds >= 0 && seconds == Math.rint(seconds))) {
            throw refusal("expected whole seconds from the start of the run, not {0}", word);
        }
        if (seconds > duration) {
            throw refusal("{0} s lies past the end of the run, which takes {1} s", word, duration);
        }
        return (int) seconds;
    }

    private static ProblemException refusal(String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments));
    }
}
