package org.waterloop.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Problem;
import org.waterloop.model.check.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code waterloop check}. */
@Command(
        name = "check",
        customSynopsis = "waterloop check MODEL",
        description = "Lists every problem of a model without calculating.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "MODEL", description = "A .PRO or .inp file.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        Project project = Formats.read(file);
        project.problems().forEach(spec.commandLine().getErr()::println);
        Review.of(project.model()).forEach(spec.commandLine().getErr()::println);
        long errors = project.problems().stream().filter(Problem::isError).count();
        String verdict = errors == 0 ? "no errors" : Summary.count(errors, "error");
        spec.commandLine().getOut().println(file + ": " + Summary.size(project.model()) + "; " + verdict);
        return errors == 0 ? Commands.DONE : Commands.BAD_INPUT;
    }
}
