package org.waterloop.model;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Thrown where work cannot go on because of the user's input; it carries every problem that was found. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Null once the exception has been serialised, as on its way from another machine. */
    private final transient @Nullable List<Problem> problems;

    public ProblemException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public ProblemException(Problem problem) {
        this(List.of(problem));
    }

    /** Throws with the errors among the problems, if there are any. */
    public static void throwIfErrors(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new ProblemException(errors);
        }
    }

    /** Only their text outlasts serialisation, as one error. */
    public List<Problem> problems() {
        return problems == null ? List.of(Problem.error("{0}", String.valueOf(getMessage()))) : problems;
    }
}
