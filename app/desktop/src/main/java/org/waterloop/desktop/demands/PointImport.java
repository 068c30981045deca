package org.waterloop.desktop.demands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.formats.demand.PointFile;
import org.waterloop.formats.demand.PointsCsv;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.rework.DemandPoints;
import org.waterloop.workspace.Workspace;

/** A file of demand points with the choices for it, and a preview that follows both them and the model. */
final class PointImport {
    final ObjectProperty<Optional<Unit>> unit = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty group = new SimpleStringProperty("");
    final BooleanProperty nearestOnly = new SimpleBooleanProperty();
    final BooleanProperty addUp = new SimpleBooleanProperty(true);
    final StringProperty reach = new SimpleStringProperty("");
    final ObjectProperty<DemandPoints.Old> old = new SimpleObjectProperty<>(DemandPoints.Old.KEEP);

    private final Desk desk;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<PointFile>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.WAITING);
    private final Latest<Preview> preview;

    /** How far the import has come. Once it is done, the preview stays as its report. */
    enum Stage {
        WAITING,
        READY,
        DONE
    }

    PointImport(Desk desk, Jobs jobs, Dialogs dialogs) {
        this.desk = desk;
        this.jobs = jobs;
        this.dialogs = dialogs;
        preview = new Latest<>(
                jobs,
                Preview.none(desk.model(), ""),
                this::plan,
                failure -> Preview.none(desk.model(), reasonOf(failure)));
        preview.value()
                .addListener(
                        changed -> stage.set(preview.value().getValue().placed() > 0 ? Stage.READY : Stage.WAITING));
        preview.wanted().set(true);
        Stream.of(unit, group, nearestOnly, reach, addUp, old, file)
                .forEach(choice -> choice.subscribe((before, now) -> refresh()));
        desk.models().subscribe((before, now) -> {
            if (stage.get() != Stage.DONE
                    || now.equals(preview.value().getValue().model())) {
                refresh();
            }
        });
    }

    private static String reasonOf(Throwable failure) {
        return Desk.sentence(Failures.problems(failure).get(0).message());
    }

    private void refresh() {
        stage.set(Stage.WAITING);
        preview.refresh();
    }

    private Supplier<Preview> plan() {
        Model model = desk.model();
        PointFile source = file.get().orElse(null);
        if (source == null) {
            return () -> Preview.none(model, "");
        }
        double greatest = reach.get().isBlank() || !source.hasCoordinates()
                ? Double.POSITIVE_INFINITY
                : Numerals.ofUser().parse(reach.get()).orElse(Double.NaN);
        if (!(greatest >= 0)) {
            return () -> Preview.none(model, Messages.get("demands.badReach"));
        }
        Allocation.Choices choices =
                new Allocation.Choices(unit.get(), group.get().strip(), nearestOnly.get(), greatest);
        DemandPoints.Old fate = old.get();
        boolean separate = !addUp.get();
        return () -> Preview.of(model, Allocation.of(source, model, choices), fate, separate);
    }

    ObservableValue<Optional<PointFile>> file() {
        return file;
    }

    ObservableValue<Preview> preview() {
        return preview.value();
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    private static List<Dialogs.FileKind> kinds() {
        return List.of(new Dialogs.FileKind(Messages.get("demands.csv"), List.of("*.csv", "*.CSV", "*.txt")));
    }

    private Optional<Path> folder() {
        return desk.project().file().getValue().map(Path::getParent);
    }

    void chooseFile() {
        String title = Messages.get("demands.importTitle");
        dialogs.chooseFileToOpen(title, folder(), kinds())
                .ifPresent(path -> jobs.start(new Job<>(
                        title,
                        Job.Kind.AWAITED,
                        progress -> PointFile.read(path),
                        this::take,
                        failure -> dialogs.showFailure(Messages.get("demands.notRead", Disk.nameOf(path)), failure))));
    }

    /** What was chosen for one file must not silently hold for the next. */
    private void take(PointFile source) {
        preview.wanted().set(false);
        unit.set(Optional.empty());
        group.set(source.usualGroup());
        nearestOnly.set(false);
        old.set(source.asked());
        file.set(Optional.of(source));
        preview.wanted().set(true);
    }

    /** Takes just what the preview shows, as one step. */
    void apply() {
        if (stage.get() == Stage.READY) {
            Preview shown = preview.value().getValue();
            stage.set(Stage.DONE);
            String step = Messages.get("demands.step.import", Messages.count("demands.point", shown.placed()));
            if (!desk.apply(step, shown.edit())) {
                stage.set(Stage.READY);
            }
        }
    }

    void saveReport() {
        Allocation allocation = preview.value().getValue().allocation();
        write("demands.report", text -> PointsCsv.writeReport(allocation, Terms::sentence, text));
    }

    void export() {
        Model model = desk.model();
        write("demands.export", text -> PointsCsv.write(model, text));
    }

    private void write(String key, OutputFiles.Text content) {
        String title = Messages.get(key).replace("…", "");
        OutputFiles outputs =
                new OutputFiles(desk.project().workspace().map(Workspace::files).orElse(List.of()));
        dialogs.chooseFileToSave(title, folder(), Messages.get(key + ".name"), kinds())
                .ifPresent(path -> jobs.start(new Job<>(
                        title,
                        Job.Kind.AWAITED,
                        progress -> {
                            outputs.claim(path);
                            outputs.text(path, content);
                            return path;
                        },
                        written -> {},
                        failure ->
                                dialogs.showFailure(Messages.get("demands.notWritten", Disk.nameOf(path)), failure))));
    }
}
