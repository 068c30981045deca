package org.waterloop.formats.companion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.field.References;

/**
 * The lines that turn a translated model back into the one it was made from. They belong together: a demand that got its
 * leakage back but kept its larger average would count it twice. So if the files have changed under them, none is used.
 */
final class Original {
    static final String KEYWORD = "original";

    /** With these, a demand as the files have it would mean something else in the original. */
    private static final Set<String> OVER_ALL_DEMANDS = Set.of(
            Table.SITUATIONS.key(),
            Table.GROUPS.key(),
            Options.START.key(),
            Options.CYCLES.key(),
            Options.PATTERN_STEP.key(),
            Options.PATTERN_START.key(),
            Options.DEMAND_MULTIPLIER.key(),
            Options.ALL_POINTS_OFF.key());

    private final Model translated;
    private final List<Line> lines;
    private final Set<Line> unused = new LinkedHashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private Model model;

    Original(Model translated, List<Line> lines, Document document) {
        this.translated = translated;
        this.lines = lines;
        Map<Line, List<Problem>> misfits = new LinkedHashMap<>();
        model = apply(misfits);
        misfits.forEach((line, found) -> found.stream()
                .filter(Problem::isError)
                .forEach(problem -> problems.add(problem.at(document.place(line.number())))));
        Set<ElementId> lost = lost();
        if (misfits.isEmpty() && lost.isEmpty()) {
            return;
        }
        if (!spareJunctions(misfits.keySet(), document)) {
            problems.add(Problem.warning(
                            "another program has changed what the export translated, so the model is read as that program has it, without its original factors, hydrants, situations and scenarios")
                    .at(document.place(misfits.keySet().stream()
                            .mapToInt(Line::number)
                            .findFirst()
                            .orElse(0))));
            unused.addAll(lines);
            model = translated;
        }
    }

    private Model apply(Map<Line, List<Problem>> misfits) {
        Amender amender = new Amender(translated);
        for (Line line : lines) {
            try {
                if (!unused.contains(line)) {
                    amender.apply(line);
                }
            } catch (ProblemException unfit) {
                misfits.put(line, unfit.problems());
            }
        }
        return amender.result();
    }

    /** What the translation added and the way back has taken out, though something has come to name it. */
    private Set<ElementId> lost() {
        if (lines.stream().noneMatch(Original::isRemoval)) {
            return Set.of();
        }
        return References.in(model).stream()
                .filter(id -> model.find(id).isEmpty() && translated.find(id).isPresent())
                .collect(Collectors.toSet());
    }

    private static boolean isRemoval(Line line) {
        return line.word(2).equals(Differences.WHOLE) && line.word(3).equals(ValueWriter.NONE);
    }

    /** The commonest edit is to a demand. Its junction can stay as the files have it, with the pattern that it has there. */
    private boolean spareJunctions(Set<Line> misfits, Document document) {
        if (lines.stream().anyMatch(line -> OVER_ALL_DEMANDS.contains(line.word(line.isQuoted(1) ? 0 : 1)))
                || !misfits.stream()
                        .allMatch(line -> line.word(0).equals(Table.NODES.key())
                                && line.word(2).startsWith("demand"))) {
            return false;
        }
        Map<String, Line> junctions = new LinkedHashMap<>();
        misfits.forEach(line -> junctions.putIfAbsent(line.word(1), line));
        lines.stream()
                .filter(line -> line.word(0).equals(Table.NODES.key())
                        && junctions.containsKey(line.word(1))
                        && line.word(2).startsWith("demand"))
                .forEach(unused::add);
        Map<Line, List<Problem>> more = new HashMap<>();
        model = apply(more);
        for (ElementId id : lost()) {
            if (!id.table().equals(Table.PATTERNS)) {
                return false;
            }
            model = model.with(Table.PATTERNS, translated.all(Table.PATTERNS).get(id.name()));
        }
        junctions.forEach((name, line) -> problems.add(Problem.warning(
                        "the demand of {0} was changed by another program, and is read as it is there, without separate factors",
                        ElementId.node(name))
                .at(document.place(line.number()))));
        return more.isEmpty();
    }

    Model model() {
        return model;
    }

    List<Problem> problems() {
        return problems;
    }

    boolean uses(Line line) {
        return !unused.contains(line);
    }
}
