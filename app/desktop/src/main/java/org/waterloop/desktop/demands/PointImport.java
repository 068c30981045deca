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
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.FileOutput;
import org.waterloop.desktop.library.ImportTrial;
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
    private final ImportTrial<Preview> trial;

    PointImport(Desk desk, Jobs jobs, Dialogs dialogs) {
        this.desk = desk;
        this.jobs = jobs;
        this.dialogs = dialogs;
        trial = new ImportTrial<>(
                desk.project(),
                jobs,
                this::plan,
                flaw -> Preview.none(desk.model(), flaw),
                tried -> tried.placed() > 0);
        Stream.of(unit, group, nearestOnly, reach, addUp, old, file)
                .forEach(choice -> choice.subscribe((before, now) -> trial.retry()));
        desk.models().subscribe((before, now) -> trial.modelChanged(tried -> now.equals(tried.model())));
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
        return trial.outcome();
    }

    ObservableValue<ImportTrial.Stage> stage() {
        return trial.stage();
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
        file.set(Optional.empty());
        unit.set(Optional.empty());
        group.set(source.usualGroup());
        nearestOnly.set(false);
        old.set(source.asked());
        file.set(Optional.of(source));
    }

    /** Takes just what the preview shows, as one step. */
    void apply() {
        Preview shown = preview().getValue();
        trial.apply(
                Messages.get("demands.step.import", Messages.count("demands.point", shown.placed())),
                shown.edit(),
                () -> {},
                failure -> dialogs.showFailure(Messages.get("library.notImported"), failure));
    }

    void saveReport() {
        Allocation allocation = preview().getValue().allocation();
        write("demands.report", text -> PointsCsv.writeReport(allocation, Terms::sentence, text));
    }

    void export() {
        Model model = desk.model();
        write("demands.export", text -> PointsCsv.write(model, text));
    }

    private void write(String key, OutputFiles.Text content) {
        String title = Messages.get(key).replace("…", "");

        dialogs.chooseFileToSave(title, folder(), Messages.get(key + ".name"), kinds())
                .ifPresent(
                        path -> FileOutput.beside(desk.project(), jobs, dialogs).text(title, path, content));
    }
}
