package org.waterloop.formats.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.check.Validation;

/** Carries the problems that were found in the files over to a model that has been edited since. */
final class Mending {
    private final List<Problem> ofFiles;
    private final Model asRead;
    private volatile @Nullable Set<Problem> ofModel;

    Mending(List<Problem> ofFiles, Model asRead) {
        this.ofFiles = ofFiles;
        this.asRead = asRead;
    }

    /** Gives the problems of files that are not written yet the lines that they have on disk; a new one has none. */
    List<Problem> placed(List<Problem> afterSaving) {
        Map<Problem, Deque<Problem>> known = new HashMap<>();
        ofFiles.forEach(problem -> known.computeIfAbsent(unplaced(problem), key -> new ArrayDeque<>())
                .add(problem));
        List<Problem> placed = new ArrayList<>();
        for (Problem problem : afterSaving) {
            Deque<Problem> same = known.get(unplaced(problem));
            placed.add(same == null || same.isEmpty() ? unplaced(problem) : same.remove());
        }
        return placed;
    }

    /** Without reading anything again: an error of the reader counts as mended once its element is edited and sound. */
    List<Problem> byValidation(Model edited) {
        Set<Problem> before = ofModel;
        if (before == null) {
            before = Set.copyOf(Validation.of(asRead));
            ofModel = before;
        }
        Set<Problem> now = new LinkedHashSet<>(Validation.after(asRead, before, edited));
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : ofFiles) {
            ElementId element = problem.element();
            boolean stays = before.contains(unplaced(problem))
                    ? now.contains(unplaced(problem))
                    : !problem.isError()
                            || element == null
                            || asRead.find(element).equals(edited.find(element));
            if (stays) {
                problems.add(problem);
            }
        }
        Set<Problem> told = problems.stream().map(Mending::unplaced).collect(Collectors.toSet());
        for (Problem problem : now) {
            ElementId element = problem.element();
            boolean untouched = element == null || asRead.find(element).equals(edited.find(element));
            if (!told.contains(problem) && !(before.contains(problem) && untouched)) {
                problems.add(problem);
            }
        }
        return problems;
    }

    private static Problem unplaced(Problem problem) {
        return new Problem(problem.severity(), null, problem.element(), problem.message());
    }
}
