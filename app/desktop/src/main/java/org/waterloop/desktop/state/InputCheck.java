package org.waterloop.desktop.state;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.check.Validation;

/**
 * Finds what is wrong with an edited project. It is immutable, so that a background job can do the work.
 *
 * @param ofFiles the problems that were found when the files were read, those of their model included
 * @param asRead the model that the files hold
 */
public record InputCheck(List<Problem> ofFiles, Model asRead, Model edited) {
    /** A problem that an edit has mended is gone; one that remains keeps its file and line. */
    public List<Problem> problems() {
        if (edited.equals(asRead)) {
            return ofFiles;
        }
        Set<Problem> before = new HashSet<>(Validation.of(asRead));
        List<Problem> now = Validation.of(edited);
        Set<Problem> remaining = new HashSet<>(now);
        Stream<Problem> old = ofFiles.stream()
                .filter(problem -> !before.contains(unplaced(problem)) || remaining.contains(unplaced(problem)));
        return Stream.concat(old, now.stream().filter(problem -> !before.contains(problem)))
                .toList();
    }

    private static Problem unplaced(Problem problem) {
        return new Problem(problem.severity(), null, problem.element(), problem.message());
    }
}
