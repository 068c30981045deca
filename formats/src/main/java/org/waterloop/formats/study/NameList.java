package org.waterloop.formats.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads a file that picks the cases of a study: one name a line. */
public final class NameList {
    private static final int MOST_REPORTED = 20;

    private NameList() {}

    /**
     * The candidates that the file names, in their own order. Letter case only counts where names differ in nothing else.
     *
     * @param what what a name must be, such as "a pipe"
     * @throws ProblemException with the lines that name no candidate
     */
    public static <T> List<T> pick(Path file, List<T> candidates, Function<T, String> nameOf, Message what) {
        Document document = new Disk().read(file);
        Set<String> known = candidates.stream().map(nameOf).collect(Collectors.toSet());
        TypedNames<String> names = new TypedNames<>(known, name -> name);
        Set<String> picked = new HashSet<>();
        List<Problem> problems = new ArrayList<>();
        for (Line line : document.lines()) {
            String name =
                    known.contains(line.text().strip()) ? line.text().strip() : line.size() == 0 ? "" : line.from(0);
            if (name.isEmpty() || problems.size() >= MOST_REPORTED) {
                continue;
            }
            Optional<String> match = names.find(name);
            if (match.isPresent()) {
                picked.add(match.get());
            } else {
                problems.add(
                        Problem.error("{0} is not the name of {1}", name, what).at(document.place(line.number())));
            }
        }
        if (picked.isEmpty() && problems.isEmpty()) {
            problems.add(Problem.error("the file holds no names").at(document.place(0)));
        }
        if (!problems.isEmpty()) {
            document.requireCertain();
        }
        ProblemException.throwIfErrors(problems);
        return candidates.stream()
                .filter(candidate -> picked.contains(nameOf.apply(candidate)))
                .toList();
    }
}
