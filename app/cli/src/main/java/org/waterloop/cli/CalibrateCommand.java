package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.CalibrationCsv;
import org.waterloop.model.Model;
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
import picocli.CommandLine.Option;

/** {@code waterloop calibrate}. */
@Command(
        name = "calibrate",
        customSynopsis = "waterloop calibrate MODEL --measured FILE [OPTIONS]",
        description = {
            "Holds the model against measurements, and fits it to them.",
            "It fits factors only with --roughness or --demand."
        })
final class CalibrateCommand extends Subcommand {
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

    @Option(names = "--out", paramLabel = "MODEL", description = "Write the fitted model, as .PRO, .inp or .tdh.")
    private @Nullable Path target;

    @Mixin
    private ForceFlag force = new ForceFlag();

    @Override
    public Integer call() {
        requireFor("--roughness", "--roughness-bounds");
        requireFor("--demand", "--demand-bounds");
        boolean fitting = pipes != null || demands != null;
        require(fitting || target == null, "--out needs something to fit: add --roughness or --demand");
        PrintWriter err = err();
        ChosenScenario project = calculation.read(err);
        Model model = project.model();
        List<Group> groups = groups(model);
        Measurements measurements = measured.read(model);
        measurements.notices().forEach(err::println);
        if (target != null) {
            // Refuses what cannot be written before time is spent on the fit.
            ModelCopy.of(project, model, target, force);
        }
        Outputs outputs = new Outputs(Stream.concat(project.files().stream(), measured.paths()));
        Consumer<OutputFiles.Text> statistics = outputs.table(csvFolder, "statistics.csv");
        Consumer<OutputFiles.Text> comparison = outputs.table(csvFolder, "comparison.csv");
        Consumer<OutputFiles.Text> factors = outputs.table(csvFolder, "factors.csv");
        Agreement before;
        Fit fit = null;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            Calibration calibration = Calibration.of(calculation.prepare(model), measurements.all(), progress);
            before = calibration.agreement();
            before.problems().forEach(err::println);
            if (fitting && before.isSolved()) {
                fit = calibration.fit(groups, calculation.threads.cases(progress));
            }
        }
        CalibrationSummary.print(calculation.subject(), model, before, fit, out());
        CalibrationCsv tables = new CalibrationCsv(Units.of(model.options()), before, fit == null ? null : fit.after());
        statistics.accept(tables::writeStatistics);
        comparison.accept(tables::writeComparison);
        if (fit != null) {
            Fit fitted = fit;
            factors.accept(text -> CalibrationCsv.writeFactors(fitted, text));
            fit.problems().forEach(err::println);
            if (target != null) {
                ModelCopy.of(project, project.wholeWith(fit.edit()), target, force)
                        .write(out(), err());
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
}
