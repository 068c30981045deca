package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.GeoJsonWriter;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop geojson}. */
@Command(
        name = "geojson",
        customSynopsis = "waterloop geojson MODEL --out FILE [--time H] [OPTIONS]",
        description = "Writes the network, with its input and the results at a time, for a GIS.")
final class GeoJsonCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The GeoJSON file.")
    private Path out = Path.of("");

    @Option(names = "--time", paramLabel = "H", description = "Calculate, and add the results of this hour.")
    private @Nullable Duration time;

    @Option(
            names = "--system",
            paramLabel = "CODE",
            description = "What the model's coordinates are in, such as EPSG:28992, whatever it says.")
    private @Nullable String system;

    @Option(names = "--as-drawn", description = "Write the coordinates as they are, not as longitude and latitude.")
    private boolean asDrawn;

    @Override
    public Integer call() {
        require(system == null || !asDrawn, "give either --system or --as-drawn");
        PrintWriter err = err();
        ChosenScenario project = calculation.read(err);
        Model model = project.model();
        CoordinateSystem known = asDrawn ? null : systemOf(model);
        Consumer<OutputFiles.Text> save = new Outputs(project).text(out);
        Results results = null;
        Snapshot snapshot = null;
        if (time != null) {
            results = calculation.results(model, err);
            Calculation.requireWithin(results, time);
            snapshot = results.at(time);
        }
        GeoJsonWriter writer = new GeoJsonWriter(model, snapshot, known);
        save.accept(writer::write);
        if (writer.unplaced() > 0) {
            err.println(Problem.notice(
                    "nodes and links that have no geometry, for want of coordinates: {0}", writer.unplaced()));
        }
        out().println(out + ": " + Summary.size(model)
                + (snapshot == null ? "" : ", results at " + Times.format(snapshot.time()))
                + (known == null ? "; coordinates as drawn" : "; longitude and latitude, from " + known));
        return results == null || results.isSolved() ? Commands.DONE : Commands.UNSOLVED;
    }

    private CoordinateSystem systemOf(Model model) {
        return system != null
                ? CoordinateSystem.named(system)
                : CoordinateSystem.of(model)
                        .orElseThrow(() -> new ProblemException(Problem.error(
                                        "the model names no coordinate system, so a GIS cannot place it; give one, as with --system EPSG:28992 for RD New, or add --as-drawn")
                                .at(calculation.place())));
    }
}
