package org.waterloop.formats.exchange;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.edit.Edit;

/**
 * What importing a file would do.
 *
 * @param edit of the model that is shown; it leaves out each line that has an error
 * @param summary a line for each thing that is added; empty if nothing is
 * @param scenario the first that it makes, if any
 */
public record Import(
        Edit edit,
        List<Message> summary,
        List<Problem> problems,
        @Nullable String scenario) {
    public Import {
        summary = List.copyOf(summary);
        problems = problems.stream()
                .sorted(Comparator.comparingInt(
                        problem -> problem.place() == null ? 0 : problem.place().line()))
                .toList();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
