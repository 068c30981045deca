package org.waterloop.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Observable;
import picocli.CommandLine.Option;

/** The flags that name measurements. Each may be given more than once. */
final class MeasuredFiles {
    @Option(names = "--measured", paramLabel = "FILE", description = "A CSV file that names its places and quantities.")
    private List<Path> tables = new ArrayList<>();

    @Option(
            names = "--pressure",
            paramLabel = "[NODE=]FILE",
            description = "Pressures: a .DAT or CSV file for one node, or a CSV file that names only its places.")
    private List<String> pressures = new ArrayList<>();

    @Option(names = "--head", paramLabel = "[NODE=]FILE", description = "Heads above datum, likewise.")
    private List<String> heads = new ArrayList<>();

    @Option(names = "--flow", paramLabel = "[LINK=]FILE", description = "Flows, likewise.")
    private List<String> flows = new ArrayList<>();

    @Option(
            names = "--level",
            paramLabel = "[TANK=]FILE",
            description = "Levels above a tank's ground level, likewise.")
    private List<String> levels = new ArrayList<>();

    @Option(
            names = "--uncertainty",
            paramLabel = "QUANTITY=U",
            description = "For values that state none, in the model's unit: pressure=0.3, for example.")
    private Map<Observable, Double> uncertainties = new EnumMap<>(Observable.class);

    @Option(
            names = "--first-day",
            paramLabel = "YYYY-MM-DD",
            description = "The date of hour 0; the earliest in the files if not given.")
    private @Nullable String firstDay;

    Measurements read(Model model) {
        List<MeasuredFile> files = files();
        if (files.isEmpty()) {
            throw new ProblemException(
                    Problem.error("name measurements with --measured, --pressure, --head, --flow or --level"));
        }
        Units units = Units.of(model.options());
        Map<Observable, Double> inModelUnits = new EnumMap<>(Observable.class);
        uncertainties.forEach((quantity, given) -> {
            if (!(given > 1e-9 && given < 1e9)) {
                throw new ProblemException(Problem.error("the uncertainty {0} is not a number above zero", given));
            }
            inModelUnits.put(quantity, units.toModel(quantity.dimension(), given));
        });
        return Measurements.read(
                files.stream().map(file -> file.withUncertainties(inModelUnits)).toList(),
                model,
                firstDay == null ? null : Measurements.parseDay(firstDay));
    }

    Stream<Path> paths() {
        return files().stream().map(MeasuredFile::path);
    }

    private List<MeasuredFile> files() {
        List<MeasuredFile> files = new ArrayList<>();
        tables.forEach(path -> files.add(MeasuredFile.of(path)));
        pressures.forEach(word -> files.add(named(word, Observable.PRESSURE)));
        heads.forEach(word -> files.add(named(word, Observable.HEAD)));
        flows.forEach(word -> files.add(named(word, Observable.FLOW)));
        levels.forEach(word -> files.add(named(word, Observable.LEVEL)));
        return files;
    }

    private static MeasuredFile named(String word, Observable quantity) {
        int sign = word.indexOf('=');
        String name = word.substring(sign + 1);
        try {
            return new MeasuredFile(Path.of(name), word.substring(0, Math.max(0, sign)), quantity, Map.of());
        } catch (InvalidPathException unusable) {
            throw new ProblemException(Problem.error("{0} cannot be the name of a file", name));
        }
    }
}
