package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.simulation.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop map}. */
@Command(
        name = "map",
        customSynopsis = "waterloop map MODEL --out FILE [OPTIONS]",
        description = "Draws the map into a file, without a display.")
final class MapCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A .png, .pdf, .svg or .dxf file.")
    private Path out = Path.of("");

    @Option(names = "--macro", paramLabel = "FILE", description = "Take colours, labels and zoom from a macro.")
    private @Nullable Path macroFile;

    @Option(names = "--time", paramLabel = "H", description = "The hour to show; the first if not given.")
    private @Nullable Duration time;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "For PDF: A5 to A0, letter, legal or tabloid; A4 if not given.")
    private PageSetup.Paper paper = PageSetup.Paper.A4;

    @Option(names = "--against", paramLabel = "NAME", description = "Draw the results less those of this scenario.")
    private @Nullable String against;

    @Option(names = "--against-base", description = "Draw the results less those of the base.")
    private boolean againstBase;

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = err();
        FileFormat format = FileFormat.of(out, List.of(FileFormat.PDF, FileFormat.PNG, FileFormat.SVG, FileFormat.DXF));
        Optional<Macro> macro = Optional.ofNullable(macroFile).map(Macro::read);
        require(format == FileFormat.PDF || !isGiven("--paper"), "--paper is for a .pdf file");
        boolean compares = against != null || againstBase;
        require(against == null || !againstBase, "give either --against or --against-base");
        if (compares
                && (format == FileFormat.DXF || !macro.map(Macro::forResults).orElse(true))) {
            throw new ProblemException(Problem.error("a DXF file, or a macro for input, shows no results to compare"));
        }
        ChosenScenario project = calculation.read(err);
        Optional<ChosenScenario> reference = compares ? Optional.of(project.other(against)) : Optional.empty();
        NetworkShape shape = new NetworkShape(project.model());
        if (shape.extent().isEmpty()) {
            throw new ProblemException(
                    Problem.error("no node has coordinates, so there is no map").at(calculation.place()));
        }
        if (shape.unplacedNodes() > 0) {
            err.println(Problem.notice("nodes that are left out for want of coordinates: {0}", shape.unplacedNodes())
                    .at(calculation.place()));
        }
        Outputs outputs = new Outputs(Stream.of(
                        project.files().stream(),
                        Stream.ofNullable(macroFile),
                        BackgroundFiles.of(calculation.file, project.model().drawing()).stream())
                .flatMap(files -> files));
        outputs.claim(out);
        boolean showsResults = time != null || macro.map(Macro::forResults).orElse(true);
        Situation own =
                showsResults && format != FileFormat.DXF ? calculated(project.model()) : Situation.of(project.model());
        Situation situation =
                reference.map(other -> compared(own, project, other, err)).orElse(own);
        if (format != FileFormat.DXF) {
            macro.ifPresent(
                    read -> read.lacking(situation, shape, Wording.ENGLISH).forEach(err::println));
        }
        Underlay underlay =
                format == FileFormat.DXF ? Underlay.NONE : Underlay.NONE.reading(calculation.file, project.model());
        underlay.problems()
                .forEach(problem -> err.println(Problem.warning("left off the map: {0}", problem.message())
                        .at(Objects.requireNonNullElse(problem.place(), calculation.place()))));
        Printable picture = picture(situation, shape, macro, underlay)
                .noted(calculation.scenario == null || compares ? "" : "Scenario " + project.title());
        PageSetup usual = PageSetup.usualIn(Locale.ROOT);
        PageSetup setup = new PageSetup(paper, usual.orientation(), usual.margins());
        outputs.files()
                .bytes(
                        out,
                        bytes -> format.write(
                                picture,
                                () -> new Pages(picture, setup, fileName(), Wording.ENGLISH.numerals()),
                                done -> true,
                                bytes));
        out().println(out + ": " + picture.caption());
        return Stream.concat(situation.results().stream(), situation.comparison().map(RunPair::reference).stream())
                        .allMatch(Results::isSolved)
                ? Commands.DONE
                : Commands.UNSOLVED;
    }

    private Situation calculated(Model model) {
        Results results = calculation.results(model, err());
        Situation situation = Situation.of(model, results, time == null ? Duration.ZERO : time);
        if (time != null && situation.periodCount() > 0) {
            Calculation.requireWithin(results, time);
        }
        return situation;
    }

    private Situation compared(Situation own, ChosenScenario project, ChosenScenario other, PrintWriter err) {
        Results reference = calculation.results(other.model(), err);
        return own.results()
                .map(results -> {
                    RunPair runs = new RunPair(project.title(), results, other.title(), reference);
                    runs.caveats().forEach(caveat -> err.println(Problem.notice("{0}", caveat.text())));
                    if (runs.referenceAt(own.period()).isEmpty()) {
                        throw new ProblemException(Problem.error(
                                "{0} has no results at {1} to compare with", other.title(), Times.format(own.time())));
                    }
                    return own.with(runs).showingDifferences();
                })
                .orElse(own);
    }

    private Printable picture(Situation situation, NetworkShape shape, Optional<Macro> macro, Underlay underlay) {
        MapPlate plate = MapPlate.of(
                        situation,
                        shape,
                        macro.map(read -> read.colouring(situation)).orElseGet(() -> Colouring.standard(situation)),
                        macro.map(read -> read.optionsFor(situation)).orElse(MapOptions.STANDARD),
                        Set.of(),
                        macro.flatMap(read -> read.zoomOn(shape)),
                        Wording.ENGLISH)
                .over(underlay);
        Duration clock = situation.time().plus(situation.model().options().get(Options.CLOCK_START));
        String caption = situation.results().isEmpty()
                ? "Input"
                : "Day " + (clock.toDays() + 1) + ", " + Times.format(clock.minusDays(clock.toDays()));
        return new Printable.Picture(plate.title(fileName()), caption, plate)
                .noted(situation.comparison().map(RunPair::title).orElse(""));
    }

    private String fileName() {
        return Disk.nameOf(calculation.file);
    }
}
