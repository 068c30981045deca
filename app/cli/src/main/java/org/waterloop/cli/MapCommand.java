package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.simulation.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code waterloop map}. */
@Command(
        name = "map",
        customSynopsis = "waterloop map MODEL --out F [OPTIONS]",
        description = "Draws the map into a file, without a display.")
final class MapCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--out", paramLabel = "F", required = true, description = "A .png, .pdf, .svg or .dxf file.")
    private Path out = Path.of("");

    @Option(names = "--macro", paramLabel = "F", description = "Take colours, labels and zoom from a macro.")
    private @Nullable Path macroFile;

    @Option(names = "--time", paramLabel = "H", converter = Hours.class, description = "The hour to show.")
    private @Nullable Duration time;

    @Option(names = "--paper", paramLabel = "SIZE", description = "For PDF: ${COMPLETION-CANDIDATES}.")
    private PageSetup.Paper paper = PageSetup.Paper.A4;

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = spec.commandLine().getErr();
        FileFormat format = FileFormat.of(out, List.of(FileFormat.values()));
        Optional<Macro> macro = Optional.ofNullable(macroFile).map(Macro::read);
        Project project = calculation.read(err);
        NetworkShape shape = new NetworkShape(project.model());
        if (shape.extent().isEmpty()) {
            throw new ProblemException(
                    Problem.error("no node has coordinates, so there is no map").at(place()));
        }
        if (shape.unplacedNodes() > 0) {
            err.println(Problem.notice("nodes that are left out for want of coordinates: {0}", shape.unplacedNodes())
                    .at(place()));
        }
        OutputFiles outputs = new OutputFiles(Stream.concat(project.files().stream(), Stream.ofNullable(macroFile))
                .toList());
        outputs.claim(out);
        boolean showsResults = time != null || macro.map(Macro::forResults).orElse(true);
        Situation situation = showsResults && format != FileFormat.DXF
                ? calculated(project.model(), outputs, err)
                : Situation.of(project.model());
        if (format != FileFormat.DXF) {
            macro.ifPresent(
                    read -> read.lacking(situation, shape, Wording.ENGLISH).forEach(err::println));
        }
        Printable picture = picture(situation, shape, macro);
        PageSetup usual = PageSetup.usualIn(Locale.ROOT);
        PageSetup setup = new PageSetup(paper, usual.orientation(), usual.margins());
        outputs.bytes(
                out,
                bytes -> format.write(
                        picture,
                        () -> new Pages(picture, setup, fileName(), Wording.ENGLISH.numerals()),
                        done -> true,
                        bytes));
        spec.commandLine().getOut().println(out + ": " + picture.caption());
        return situation.results().map(Results::isSolved).orElse(true) ? Commands.DONE : Commands.UNSOLVED;
    }

    private Situation calculated(Model model, OutputFiles outputs, PrintWriter err) {
        Results results;
        try (TerminalProgress progress = new TerminalProgress(err)) {
            results = new Runner(calculation.prepare(model), calculation.file, outputs).run(progress);
        }
        results.problems().forEach(err::println);
        Situation situation = Situation.of(model, results, time == null ? Duration.ZERO : time);
        if (time != null && situation.periodCount() > 0) {
            Duration first = situation.atPeriod(0).time();
            Duration last = situation.atPeriod(situation.periodCount() - 1).time();
            if (time.compareTo(first) < 0 || time.compareTo(last) > 0) {
                throw new ProblemException(Problem.error(
                        "--time {0} lies outside the results, which run from {1} to {2}",
                        Times.format(time), Times.format(first), Times.format(last)));
            }
        }
        return situation;
    }

    private Printable picture(Situation situation, NetworkShape shape, Optional<Macro> macro) {
        MapPlate plate = MapPlate.of(
                situation,
                shape,
                macro.map(read -> read.colouring(situation)).orElseGet(() -> Colouring.standard(situation)),
                macro.map(read -> read.optionsFor(situation)).orElse(MapOptions.STANDARD),
                Set.of(),
                macro.flatMap(read -> read.zoomOn(shape)),
                Wording.ENGLISH);
        Duration clock = situation.time().plus(situation.model().options().get(Options.CLOCK_START));
        String caption = situation.results().isEmpty()
                ? "Input"
                : "Day " + (clock.toDays() + 1) + ", " + Times.format(clock.minusDays(clock.toDays()));
        return new Printable.Picture(plate.title(fileName()), caption, plate);
    }

    private String fileName() {
        return String.valueOf(calculation.file.getFileName());
    }

    private Problem.Place place() {
        return new Problem.Place(calculation.file.toString(), 0);
    }
}
