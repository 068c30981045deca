package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.gis.network.ImportOrder;
import org.waterloop.formats.gis.network.Mapping;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.formats.gis.network.Note;
import org.waterloop.formats.gis.network.Property;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waterloop import}. */
@Command(
        name = "import",
        customSynopsis = "waterloop import [--pipes FILE] [--nodes FILE] [--into MODEL] [--out MODEL] [OPTIONS]",
        description = "Makes pipes and nodes from GeoJSON, shapefiles or CSV.")
final class ImportCommand extends Subcommand {
    private static final int MOST_LISTED = 20;

    @Option(
            names = "--pipes",
            paramLabel = "FILE",
            description = "Lines, or rows that name two nodes. Points among lines become nodes.")
    private @Nullable Path pipeFile;

    @Option(names = "--nodes", paramLabel = "FILE", description = "Points.")
    private @Nullable Path nodeFile;

    @Option(names = "--into", paramLabel = "MODEL", description = "Add to this model, instead of starting a new one.")
    private @Nullable Path base;

    @Option(
            names = "--system",
            paramLabel = "CODE",
            description = "The coordinate system of the files, such as EPSG:28992, whatever they say.")
    private @Nullable String system;

    @Option(
            names = "--column",
            paramLabel = "PROPERTY=NAME",
            description = "Take a property from this column; with an empty name, from none.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--unit",
            paramLabel = "PROPERTY=UNIT",
            description = "The unit of a column and its default, as in diameter=m.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Option(
            names = "--default",
            paramLabel = "PROPERTY=N",
            description = "For features without a diameter, roughness, elevation or demand.")
    private Map<String, String> defaults = new LinkedHashMap<>();

    @Option(
            names = "--tolerance",
            paramLabel = "METRES",
            description = "Join ends within this distance; 0.1 if not given.")
    private double tolerance = ImportOrder.USUAL_TOLERANCE;

    @Option(names = "--split", description = "Split a pipe where an end or a node lies beside it.")
    private boolean split;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write what was joined, and what is loose, duplicate or refused.")
    private @Nullable Path report;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Override
    public Integer call() {
        require(pipeFile != null || nodeFile != null, "give --pipes, --nodes or both");
        Project project = base == null ? null : Formats.read(base.toAbsolutePath());
        ProblemException.throwIfErrors(project == null ? List.of() : project.problems());
        Model model = project == null ? Model.empty() : project.model();
        List<Path> sources =
                Stream.of(pipeFile, nodeFile).filter(Objects::nonNull).toList();
        NetworkImport done = NetworkImport.of(order(model), model);
        new Outputs(Stream.concat(
                        sources.stream().flatMap(file -> FeatureFile.parts(file).stream()),
                        project == null ? Stream.empty() : project.files().stream()))
                .text(report)
                .accept(text -> done.writeReport(Message::text, text));
        tell(done);
        Model whole = done.edit().applyTo(model);
        importing.write(
                target -> project == null
                        ? ModelCopy.fresh(whole, target, sources, importing.force)
                        : ModelCopy.of(project, whole, target, importing.force),
                out(),
                err());
        return Commands.DONE;
    }

    private ImportOrder order(Model model) {
        FeatureFile pipes = read(pipeFile);
        FeatureFile nodes = nodeFile == null && pipes != null && ImportOrder.hasBoth(pipes) ? pipes : read(nodeFile);
        Map<Property, Mapping> mappings = ImportOrder.guesses(pipes, nodes, model);
        Stream.of(columns, units, defaults)
                .flatMap(given -> given.keySet().stream())
                .forEach(key -> {
                    Property property = Stream.of(Property.values())
                            .filter(known -> known.key().equals(key))
                            .findFirst()
                            .orElseThrow(() -> mistake(key + " is no property; choose from "
                                    + Stream.of(Property.values())
                                            .map(Property::key)
                                            .collect(Collectors.joining(", "))));
                    mappings.putIfAbsent(
                            property, new Mapping(-1, property.units(model).get(0), Double.NaN));
                });
        mappings.replaceAll((property, guess) -> chosen(property, guess, property.isOfPipes() ? pipes : nodes, model));
        return new ImportOrder(pipes, nodes, mappings, tolerance, split);
    }

    private @Nullable FeatureFile read(@Nullable Path file) {
        FeatureFile features = file == null ? null : FeatureFile.read(file);
        return features == null || system == null ? features : features.assuming(CoordinateSystem.named(system));
    }

    /** Also prints it, since a wrong guess must not go unseen. */
    private Mapping chosen(Property property, Mapping guess, @Nullable FeatureFile file, Model model) {
        Mapping mapping = guess;
        String column = columns.get(property.key());
        List<String> headings = file == null ? List.of() : file.columns();
        if (column != null) {
            mapping = mapping.withColumn(file == null || column.isEmpty() ? -1 : file.column(column));
            if (mapping.column() < 0 && !column.isEmpty()) {
                throw mistake("there is no column " + column + " for " + property.key() + "; the columns are: "
                        + String.join(", ", headings));
            }
            mapping = mapping.column() == guess.column()
                    ? mapping
                    : mapping.withUnit(property.units(model).get(0));
        }
        String unit = units.get(property.key());
        if (unit != null) {
            List<Unit> known = property.units(model);
            mapping = mapping.withUnit(known.stream()
                    .filter(one -> one.symbol().equalsIgnoreCase(unit)
                            || DemandUnits.named(unit).equals(Optional.of(one)))
                    .findFirst()
                    .orElseThrow(() -> mistake(property.key() + " cannot be in " + unit + "; its units are: "
                            + known.stream().map(Unit::symbol).collect(Collectors.joining(", ")))));
        }
        String standard = defaults.get(property.key());
        if (standard != null) {
            if (!property.takesDefault() || !Numbers.isNumber(standard)) {
                throw mistake("--default takes a number for diameter, roughness, elevation or demand");
            }
            mapping = mapping.withStandard(Numbers.parse(standard));
        }
        String source = mapping.column() < 0 ? "" : "column " + headings.get(mapping.column());
        String fallback = Double.isNaN(mapping.standard())
                ? ""
                : (source.isEmpty() ? "" : ", or else ") + Numbers.format(mapping.standard());
        if (!(source + fallback).isEmpty()) {
            out().println("  " + property.key() + ": " + source + fallback
                    + (mapping.unit().symbol().isEmpty()
                            ? ""
                            : " (" + mapping.unit().symbol() + ")"));
        }
        return mapping;
    }

    private void tell(NetworkImport done) {
        PrintWriter out = out();
        done.notes().stream()
                .filter(note -> note.kind() == Note.Kind.REFUSED || note.kind() == Note.Kind.DOUBTFUL)
                .limit(MOST_LISTED)
                .forEach(note -> err().println(note.place() + ": " + note.kind().key() + ": " + note.message()));
        out.println(Summary.count(done.pipes(), "pipe") + " and " + Summary.count(done.nodes(), "node") + ", "
                + Summary.show(done.length(), Unit.METRE) + ", in "
                + Objects.toString(done.system(), "no known coordinate system"));
        out.println(Stream.of(Note.Kind.values())
                .map(kind -> done.count(kind) + " " + kind.key())
                .collect(Collectors.joining(", ")));
        if (done.isEmpty()) {
            throw new ProblemException(Problem.error("the files hold nothing new, so nothing is imported"));
        } else if (done.count(Note.Kind.REFUSED) > 0 && !importing.skipRefused) {
            throw new ProblemException(
                    Problem.error(
                            "features are refused, so nothing is imported; --report lists them, and --skip-refused goes on without them"));
        }
    }
}
