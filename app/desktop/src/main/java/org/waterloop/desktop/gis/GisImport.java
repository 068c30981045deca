package org.waterloop.desktop.gis;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.FileOutput;
import org.waterloop.desktop.library.ImportTrial;
import org.waterloop.desktop.networks.NewProject;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.gis.network.ImportOrder;
import org.waterloop.formats.gis.network.Mapping;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.formats.gis.network.Property;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;

/** The files of an import with the choices for them, and an outlook that follows both those and the model. */
final class GisImport {
    final ObservableMap<Property, Mapping> mappings = FXCollections.observableMap(new EnumMap<>(Property.class));
    /** The defaults as they are typed. */
    final ObservableMap<Property, String> standards = FXCollections.observableMap(new EnumMap<>(Property.class));

    final StringProperty system = new SimpleStringProperty("");
    final StringProperty tolerance = new SimpleStringProperty(Numerals.ofUser().exact(ImportOrder.USUAL_TOLERANCE));
    final BooleanProperty split = new SimpleBooleanProperty();
    final BooleanProperty intoNew = new SimpleBooleanProperty();
    /** While the view is closed, edits cost no new outlook. */
    final BooleanProperty inUse = new SimpleBooleanProperty(true);

    final OpenProject project;

    private final NewProject newProject;
    private final Runnable showAll;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<Source>> pipes = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Source>> nodes = new SimpleObjectProperty<>(Optional.empty());
    private final ImportTrial<Outlook> trial;

    /** A file as it was read. */
    record Source(Path path, FeatureFile file) {}

    GisImport(OpenProject project, NewProject newProject, Runnable showAll, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.newProject = newProject;
        this.showAll = showAll;
        this.jobs = jobs;
        this.dialogs = dialogs;
        intoNew.set(!project.isOpen().get());
        trial = new ImportTrial<>(project, jobs, this::plan, Outlook::none, tried -> !tried.result.isEmpty());
        Stream.<Observable>of(mappings, standards).forEach(choices -> choices.addListener(changed -> trial.retry()));
        Stream.of(system, tolerance, split, intoNew)
                .forEach(choice -> choice.subscribe((before, now) -> trial.retry()));
        project.model().when(inUse).subscribe((before, now) -> {
            if (!project.isOpen().get()) {
                intoNew.set(true);
            } else if (!intoNew.get()) {
                trial.modelChanged(tried -> now.equals(tried.before));
            }
        });
    }

    ObservableValue<Optional<Source>> source(boolean ofPipes) {
        return ofPipes ? pipes : nodes;
    }

    ObservableValue<Outlook> outlook() {
        return trial.outcome();
    }

    ObservableValue<ImportTrial.Stage> stage() {
        return trial.stage();
    }

    Model target() {
        return intoNew.get() ? Model.empty() : project.model().getValue();
    }

    private Supplier<Outlook> plan() {
        Model model = target();
        Optional<FeatureFile> lines = pipes.get().map(Source::file);
        Optional<FeatureFile> points = nodes.get().map(Source::file);
        if (lines.isEmpty() && points.isEmpty()) {
            return () -> Outlook.none("");
        }
        Map<Property, Mapping> chosen = new HashMap<>(mappings);
        Map<Property, String> typed = new HashMap<>(standards);
        double within = Numerals.ofUser().parse(tolerance.get()).orElse(Double.NaN);
        boolean atTees = split.get();
        String code = system.get();
        return () -> {
            chosen.replaceAll(
                    (property, mapping) -> mapping.withStandard(standard(property, typed.getOrDefault(property, ""))));
            UnaryOperator<FeatureFile> placed =
                    file -> code.isBlank() ? file : file.assuming(CoordinateSystem.named(code));
            ImportOrder order = new ImportOrder(
                    lines.map(placed).orElse(null), points.map(placed).orElse(null), chosen, within, atTees);
            return new Outlook(model, NetworkImport.of(order, model), "");
        };
    }

    private static double standard(Property property, String typed) {
        return typed.isBlank()
                ? Double.NaN
                : Numerals.ofUser()
                        .parse(typed)
                        .orElseThrow(
                                () -> Desk.refusal("gis.badDefault", Messages.get("gis.property." + property.key())));
    }

    /** The default stays the same quantity. */
    void chooseUnit(Property property, Unit unit) {
        Mapping mapping = mappings.get(property);
        if (mapping != null && !mapping.unit().equals(unit)) {
            put(
                    property,
                    mapping.withStandard(Numerals.ofUser()
                                    .parse(standards.getOrDefault(property, ""))
                                    .orElse(Double.NaN))
                            .withUnit(unit));
        }
    }

    private void put(Property property, Mapping mapping) {
        mappings.put(property, mapping);
        standards.put(
                property,
                Double.isNaN(mapping.standard()) ? "" : Numerals.ofUser().exact(mapping.standard()));
    }

    private Optional<Path> folder() {
        return pipes.get()
                .or(nodes::get)
                .map(Source::path)
                .or(() -> project.file().getValue())
                .map(Path::getParent);
    }

    void chooseFile(boolean ofPipes) {
        String title = Messages.get(ofPipes ? "gis.pipesTitle" : "gis.nodesTitle");
        List<String> patterns = FeatureFile.ENDINGS.stream()
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .toList();
        dialogs.chooseFileToOpen(title, folder(), List.of(new Dialogs.FileKind(Messages.get("gis.files"), patterns)))
                .ifPresent(path -> jobs.start(new Job<>(
                        title,
                        Job.Kind.AWAITED,
                        progress -> new Source(path, FeatureFile.read(path)),
                        source -> {
                            if (ofPipes && nodes.get().isEmpty() && ImportOrder.hasBoth(source.file())) {
                                take(false, Optional.of(source));
                            }
                            take(ofPipes, Optional.of(source));
                        },
                        failure -> dialogs.showFailure(Messages.get("gis.notRead", Disk.nameOf(path)), failure))));
    }

    /** What was chosen for one file must not silently hold for the next. */
    void take(boolean ofPipes, Optional<Source> source) {
        FeatureFile file = source.map(Source::file).orElse(null);
        // No trial may start with the columns of one file and the features of another.
        (ofPipes ? pipes : nodes).set(Optional.empty());
        mappings.keySet().removeIf(property -> property.isOfPipes() == ofPipes);
        ImportOrder.guesses(ofPipes ? file : null, ofPipes ? null : file, target())
                .forEach(this::put);
        (ofPipes ? pipes : nodes).set(source);
        trial.retry();
    }

    private List<Path> inputs() {
        return Stream.concat(
                        Stream.of(pipes.get(), nodes.get())
                                .flatMap(Optional::stream)
                                .flatMap(source -> FeatureFile.parts(source.path()).stream()),
                        project.workspace().stream().flatMap(open -> open.files().stream()))
                .toList();
    }

    /** Takes just what the outlook shows, as one step. */
    void apply() {
        Outlook shown = outlook().getValue();
        Path source = pipes.get().or(nodes::get).map(Source::path).orElse(null);
        if (stage().getValue() != ImportTrial.Stage.READY || source == null) {
            return;
        }
        if (intoNew.get()) {
            newProject.save(shown.shape.model(), source, Endings.without(source), inputs());
        } else {
            trial.apply(
                    Messages.get("gis.step", Disk.nameOf(source)),
                    shown.result.edit(),
                    showAll,
                    failure -> dialogs.showFailure(Messages.get("library.notImported"), failure));
        }
    }

    void saveReport() {
        NetworkImport result = outlook().getValue().result;
        String title = Messages.get("gis.reportTitle");
        dialogs.chooseFileToSave(
                        title,
                        folder(),
                        Messages.get("gis.reportName"),
                        List.of(new Dialogs.FileKind("CSV", List.of("*.csv"))))
                .ifPresent(path -> new FileOutput(jobs, dialogs, inputs())
                        .text(title, path, text -> result.writeReport(Terms::sentence, text)));
    }
}
