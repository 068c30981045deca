package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command is about, and its scenario. */
class ModelChoice {
    static final String SCENARIO = "--scenario";

    @Parameters(index = "0", paramLabel = "MODEL", description = "A .PRO, .inp or .tdh file.")
    Path file = Path.of("");

    @Option(
            names = SCENARIO,
            paramLabel = "NAME",
            order = Usage.SHARED,
            description = "Take this scenario instead of the base.")
    @Nullable
    String scenario;

    /** Reads the model of the chosen scenario, tells its warnings and notices, and throws its errors. */
    final ChosenScenario read(PrintWriter err) {
        return read(file, scenario, err);
    }

    static ChosenScenario read(Path file, @Nullable String scenario, PrintWriter err) {
        ChosenScenario project = new ChosenScenario(Formats.read(file), scenario);
        project.problems().stream().filter(problem -> !problem.isError()).forEach(err::println);
        ProblemException.throwIfErrors(project.problems());
        return project;
    }

    /** What a summary is about. */
    final String subject() {
        return subject(scenario);
    }

    final String subject(@Nullable String name) {
        return file + (name == null ? "" : ", scenario " + name);
    }

    final Problem.Place place() {
        return new Problem.Place(file.toString(), 0);
    }
}
