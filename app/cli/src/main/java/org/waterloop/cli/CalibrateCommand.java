package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.CalibrationCsv;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Bounds;
import org.waterloop.study.calibration.Calibration;
import org.waterloop.study.calibration.DemandGrouping;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.PipeGrouping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waterloop calibrate}. */
@Command(
        name = "calibrate",
        customSynopsis = "waterloop calibrate MODEL --measured FILE [OPTIONS]",
        description =
                "Holds the model against measurements. With --roughness or --demand it also fits factors to them.")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private Calculation calculation = new Calculation();

    @Mixin
    private MeasuredFiles measured = new MeasuredFiles();

    @Option(
            names = "--roughness",
            paramLabel = "all|tag|roughness|diameter",
            description = "Fit a factor on the roughness of each such group of pipes.")
    private @Nullable PipeGrouping pipes;

    @Option(
            names = "--demand",
            paramLabel = "all|group|category|pattern",
            description = "Fit a factor on each such group of demands.")
    private @Nullable DemandGrouping demands;

    @Option(
            names = "--roughness-bounds",
            arity = "2",
            paramLabel = "FACTOR",
            description = "The least and the most; they follow the head loss formula if not given.")
    private double[] roughnessBounds = {};

    @Option(
            names = "--demand-bounds",
            arity = "2",
            paramLabel = "FACTOR",
            description = "The least and the most; 0.5 and 2 if not given.")
    private double[] demandBounds = {};

    @Option(names = "--csv", paramLabel = "DIR", description = "Write statistics.csv, comparison.csv and factors.csv.")
    private @Nullable Path csvFolder;

    @Option(names = "--write", paramLabel = "FILE", description = "Write the fitted model as this .PRO, .inp or .tdh.")
    private @Nullable Path target;

    @Option(names = "--force", description = "Let --write overwrite files that are there.")
    private boolean force;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        ChosenScenario project = calculation.read(err);
        Model model = project.model();
        boolean fitting = pipes != null || demands != null;
        List<Group> groups = groups(model);
        Measurements measurements = measured.read(model);
        measurements.notices().forEach(err::println);
        OutputFiles outputs = claim(project, fitting);
        Agreement before;
        Fit fit = null;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            Calibration calibration = Calibration.of(calculation.prepare(model), measurements.all(), progress);
            before = calibration.agreement();
            before.problems().forEach(err::println);
            if (fitting && before.isSolved()) {
                fit = calibration.fit(groups, calculation.cases(progress));
            }
        }
        CalibrationSummary.print(
                calculation.subject(), model, before, fit, spec.commandLine().getOut());
        writeTables(
                outputs, new CalibrationCsv(Units.of(model.options()), before, fit == null ? null : fit.after()), fit);
        if (fit != null) {
            fit.problems().forEach(err::println);
            if (target != null) {
                ModelCopy.of(project, project.wholeWith(fit.edit()), target, force)
                        .write(spec.commandLine());
            }
        }
        return before.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }

    private List<Group> groups(Model model) {
        return Stream.concat(
                        within(roughnessBounds, pipes == null ? List.of() : pipes.in(model)),
                        within(demandBounds, demands == null ? List.of() : demands.in(model)))
                .toList();
    }

    private static Stream<Group> within(double[] bounds, List<Group> groups) {
        int given = bounds.length;
        return groups.stream()
                .map(group -> given == 0 ? group : group.within(new Bounds(bounds[given - 2], bounds[given - 1])));
    }

    /** Refuses what cannot be written before time is spent on the fit. */
    private OutputFiles claim(Project project, boolean fitting) {
        if (target != null && !fitting) {
            throw new ProblemException(Problem.error("--write needs something to fit: add --roughness or --demand"));
        }
        if (target != null) {
            ModelCopy.of(project, project.model(), target, force);
        }
        OutputFiles outputs = new OutputFiles(
                Stream.concat(project.files().stream(), measured.paths()).toList());
        if (csvFolder != null) {
            Stream.of("statistics.csv", "comparison.csv", "factors.csv")
                    .map(csvFolder::resolve)
                    .forEach(outputs::claim);
        }
        return outputs;
    }

    private void writeTables(OutputFiles outputs, CalibrationCsv tables, @Nullable Fit fit) {
        if (csvFolder != null) {
            outputs.text(csvFolder.resolve("statistics.csv"), tables::statistics);
            outputs.text(csvFolder.resolve("comparison.csv"), tables::comparison);
            if (fit != null) {
                outputs.text(csvFolder.resolve("factors.csv"), text -> CalibrationCsv.factors(fit, text));
            }
        }
    }
}
