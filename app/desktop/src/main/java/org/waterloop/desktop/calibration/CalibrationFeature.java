package org.waterloop.desktop.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.study.calibration.Fit;

/** Studies > Calibration, with its commands to add measurements and to apply a fit. */
public final class CalibrationFeature {
    private static final int PLACE = 500;

    private final CalibrationStudy study = new CalibrationStudy();
    private final StudyTab<Calibrated> tab;
    private final OpenProject project;
    private final Selection selection;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private Optional<Path> lastFolder = Optional.empty();

    private CalibrationFeature(Studies studies, OpenProject project, Selection selection, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.selection = selection;
        this.jobs = jobs;
        this.dialogs = dialogs;
        tab = studies.add(PLACE, study);
    }

    public static void install(
            Studies studies, Commands commands, OpenProject project, Selection selection, Jobs jobs, Dialogs dialogs) {
        new CalibrationFeature(studies, project, selection, jobs, dialogs).wire(commands);
    }

    private void wire(Commands commands) {
        commands.add(
                new Command("calibration.add", MainMenu.STUDIES, PLACE + 10, this::add).enabledWhen(project.isOpen()));
        commands.add(new Command("calibration.removeAll", MainMenu.STUDIES, PLACE + 20, () -> use(List.of()))
                .enabledWhen(study.files().map(files -> !files.isEmpty())));
        ObservableValue<Boolean> applicable = Bindings.createBooleanBinding(
                () -> project.isEditable().get() && applicableFit().isPresent(),
                tab.model().answer(),
                project.model(),
                project.isEditable());
        tab.addAction(
                new Command("calibration.apply", MainMenu.STUDIES, PLACE + 30, this::apply).enabledWhen(applicable),
                Messages.get("calibration.applyLink"));
        tab.keep(study.files(), study.subject());
        tab.addToForm(new FilesView(study.files(), this::add, this::remove));
        PlotView plot = new PlotView(tab.model().answer(), study.subject());

        tab.model().answer().subscribe(answer -> {
            tab.setSide(answer.map(found -> plot));
            // With a fit there are other tables than without, so the place of the last one means nothing.
            tab.model().showTable(0);
        });
        project.onSwitch(() -> {
            lastFolder = Optional.empty();
            use(List.of());
        });
    }

    /** The edit holds new values, so it only suits the very model that was fitted. */
    private Optional<Fit> applicableFit() {
        return tab.model()
                .answer()
                .getValue()
                .filter(answer -> answer.model().equals(project.model().getValue()))
                .flatMap(Calibrated::fit)
                .filter(Fit::changesAnything);
    }

    private void apply() {
        applicableFit().ifPresent(fit -> project.apply(Messages.get("calibration.step"), fit.edit()));
    }

    private void use(List<MeasuredFile> files) {
        study.use(files, tab.model());
    }

    private void remove(MeasuredFile file) {
        use(study.files().getValue().stream().filter(each -> !each.equals(file)).toList());
    }

    private void add() {
        List<Dialogs.FileKind> kinds = List.of(
                new Dialogs.FileKind(
                        Messages.get("calibration.kind.measured"),
                        List.of("*.csv", "*.CSV", "*.dat", "*.DAT", "*.tsv", "*.txt")),
                new Dialogs.FileKind(Messages.get("calibration.kind.any"), List.of("*")));
        Optional<Path> folder = lastFolder.or(() -> project.file().getValue().map(Path::getParent));
        dialogs.chooseFileToOpen(Messages.get("calibration.choose"), folder, kinds)
                .ifPresent(path -> {
                    lastFolder = Optional.ofNullable(path.getParent());
                    Model model = project.model().getValue();
                    read(
                            path,
                            () -> MeasuredFile.lackOf(path, model),
                            lack -> name(path, lack, model).ifPresent(file -> take(file, model)));
                });
    }

    private Optional<MeasuredFile> name(Path path, MeasuredFile.Lack lack, Model model) {
        return lack == MeasuredFile.Lack.NOTHING
                ? Optional.of(MeasuredFile.of(path))
                : new Naming(path, lack, model, selection.lead()).ask(dialogs);
    }

    /** A file with mistakes is not listed, and all of them are shown. */
    private void take(MeasuredFile file, Model model) {
        read(file.path(), () -> Measurements.read(List.of(file), model, null), sound -> {
            tab.open();
            use(Stream.concat(study.files().getValue().stream(), Stream.of(file))
                    .toList());
        });
    }

    private <T> void read(Path path, Supplier<T> reading, Consumer<T> next) {
        jobs.start(new Job<>(
                Messages.get("calibration.reading"),
                Job.Kind.AWAITED,
                progress -> reading.get(),
                project.whileOpen(next),
                failure -> dialogs.showFailure(Messages.get("calibration.unreadable", Disk.nameOf(path)), failure)));
    }
}
