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
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.networks.NewProject;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.gis.network.ImportOrder;
import org.waterloop.formats.gis.network.Mapping;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.formats.gis.network.Property;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Unit;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.ScenarioEdits;
import org.waterloop.workspace.Workspace;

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
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.WAITING);
    private final Latest<Outlook> outlook;

    /** A file as it was read. */
    record Source(Path path, FeatureFile file) {}

    /** How far the import has come. Once it is done, the outlook stays as its report. */
    enum Stage {
        WAITING,
        WORKING,
        READY,
        DONE
    }

    GisImport(OpenProject project, NewProject newProject, Runnable showAll, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.newProject = newProject;
        this.showAll = showAll;
        this.jobs = jobs;
        this.dialogs = dialogs;
        intoNew.set(!project.isOpen().get());
        outlook = new Latest<>(jobs, Outlook.none(""), this::plan, failure -> Outlook.none(reasonOf(failure)));
        outlook.value()
                .addListener((value, before, now) -> stage.set(now.result.isEmpty() ? Stage.WAITING : Stage.READY));
        outlook.wanted().set(true);
        Stream.<Observable>of(mappings, standards).forEach(choices -> choices.addListener(changed -> refresh()));
        Stream.of(system, tolerance, split, intoNew).forEach(choice -> choice.subscribe((before, now) -> refresh()));
        project.model().when(inUse).subscribe((before, now) -> {
            if (!project.isOpen().get()) {
                intoNew.set(true);
            } else if (!intoNew.get()
                    && (stage.get() != Stage.DONE || now.equals(outlook.value().getValue().before))) {
                refresh();
            }
        });
    }

    private static String reasonOf(Throwable failure) {
        Problem problem = Failures.problems(failure).get(0);
        return Desk.sentence(problem.message());
    }

    ObservableValue<Optional<Source>> source(boolean ofPipes) {
        return ofPipes ? pipes : nodes;
    }

    ObservableValue<Outlook> outlook() {
        return outlook.value();
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    Model target() {
        return intoNew.get() ? Model.empty() : project.model().getValue();
    }

    private void refresh() {
        stage.set(Stage.WORKING);
        outlook.refresh();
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
                            outlook.wanted().set(false);
                            if (ofPipes && nodes.get().isEmpty() && ImportOrder.hasBoth(source.file())) {
                                take(false, Optional.of(source));
                            }
                            take(ofPipes, Optional.of(source));
                            outlook.wanted().set(true);
                        },
                        failure -> dialogs.showFailure(Messages.get("gis.notRead", Disk.nameOf(path)), failure))));
    }

    /** What was chosen for one file must not silently hold for the next. */
    void take(boolean ofPipes, Optional<Source> source) {
        FeatureFile file = source.map(Source::file).orElse(null);
        mappings.keySet().removeIf(property -> property.isOfPipes() == ofPipes);
        ImportOrder.guesses(ofPipes ? file : null, ofPipes ? null : file, target())
                .forEach(this::put);
        (ofPipes ? pipes : nodes).set(source);
        refresh();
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
        Outlook shown = outlook.value().getValue();
        Path source = pipes.get().or(nodes::get).map(Source::path).orElse(null);
        if (stage.get() != Stage.READY || source == null) {
            return;
        }
        if (intoNew.get()) {
            newProject.save(shown.shape.model(), source, Disk.nameOf(source).replaceFirst("\\.[^.]*$", ""), inputs());
        } else if (project.isEditable().get()) {
            applyInBackground(Messages.get("gis.step", Disk.nameOf(source)), shown.result.edit());
        }
    }

    private void applyInBackground(String step, Edit edit) {
        Workspace workspace = project.workspace().orElseThrow();
        String scenario = project.scenario().getValue().orElse(null);
        stage.set(Stage.WORKING);
        project.lock();
        jobs.start(new Job<>(
                step,
                Job.Kind.AWAITED,
                progress -> {
                    workspace.apply(
                            scenario == null ? step : step + " (" + scenario + ")",
                            ScenarioEdits.within(workspace.model(), scenario, edit));
                    return step;
                },
                done -> {
                    stage.set(Stage.DONE);
                    project.unlock();
                    showAll.run();
                },
                failure -> {
                    stage.set(Stage.READY);
                    project.unlock();
                    dialogs.showFailure(Messages.get("gis.notImported"), failure);
                }));
    }

    void saveReport() {
        NetworkImport result = outlook.value().getValue().result;
        String title = Messages.get("gis.reportTitle");
        dialogs.chooseFileToSave(
                        title,
                        folder(),
                        Messages.get("gis.reportName"),
                        List.of(new Dialogs.FileKind("CSV", List.of("*.csv"))))
                .ifPresent(path -> {
                    OutputFiles outputs = new OutputFiles(inputs());
                    jobs.start(new Job<>(
                            title,
                            Job.Kind.AWAITED,
                            progress -> {
                                outputs.claim(path);
                                outputs.text(path, text -> result.writeReport(Terms::sentence, text));
                                return path;
                            },
                            written -> {},
                            failure ->
                                    dialogs.showFailure(Messages.get("gis.notWritten", Disk.nameOf(path)), failure)));
                });
    }
}
