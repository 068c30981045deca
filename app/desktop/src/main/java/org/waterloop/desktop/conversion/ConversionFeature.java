package org.waterloop.desktop.conversion;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.networks.CopyWriter;
import org.waterloop.desktop.networks.ReviewView;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.project.ProjectKinds;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.Copy;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Writes the active scenario for another program, while the project stays open as it is. */
public final class ConversionFeature {
    private final OpenProject project;
    private final CopyWriter writer;
    private final Dialogs dialogs;

    ConversionFeature(OpenProject project, UserHome home, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        writer = new CopyWriter(home, jobs, dialogs, "conversion.busy", "conversion.failed");
        this.dialogs = dialogs;
    }

    public static void install(
            Commands commands, OpenProject project, ProjectFiles files, UserHome home, Jobs jobs, Dialogs dialogs) {
        ConversionFeature feature = new ConversionFeature(project, home, jobs, dialogs);
        commands.add(
                new Command("conversion.export", MainMenu.FILE, 460, () -> files.afterSettlingTyped(feature::export))
                        .enabledWhen(project.isEditable()));
        files.reviewCopiesBy(feature::agreesToSave);
    }

    boolean agreesToSave(Copy copy) {
        return copy.notices().isEmpty() || agrees(copy, "conversion.save", Messages.get("conversion.saved"), List::of);
    }

    private boolean agrees(Copy copy, String action, String remark, Supplier<List<Node>> choices) {
        long warnings = copy.notices().stream()
                .filter(note -> note.severity() == Problem.Severity.WARNING)
                .count();
        String summary = remark + " "
                + (warnings == 0
                        ? Messages.get("conversion.same")
                        : Messages.count("conversion.warnings", (int) warnings));
        List<Problem> notes =
                copy.notices().stream().map(ConversionFeature::marked).toList();
        return dialogs.fillIn(
                Messages.get("conversion.title", Disk.nameOf(copy.file())),
                () -> new ReviewView(
                        new SimpleObjectProperty<>(new ReviewView.Content(summary, notes)),
                        choices.get(),
                        Messages.get("conversion.noNotes")),
                new SimpleStringProperty(Messages.get(action)),
                new SimpleBooleanProperty(true));
    }

    private static Problem marked(Problem note) {
        return note.severity() == Problem.Severity.WARNING
                ? Problem.warning(Messages.get("conversion.warning"), Terms.line(note))
                : note;
    }

    void export() {
        Workspace workspace = project.workspace().orElseThrow();
        Optional<String> scenario = project.scenario().getValue();
        Model model = scenario.isPresent()
                ? project.model().getValue().withAll(Table.SCENARIOS, List.of())
                : project.whole().getValue();
        String name = Disk.nameOf(workspace.file());
        boolean toAleid = Words.fold(name).endsWith(".INP");
        String stem = Endings.without(name)
                + scenario.map(chosen -> "-" + chosen.replaceAll("[^\\p{L}\\p{N}_-]+", "-"))
                        .orElse("");
        String remark = scenario.map(chosen -> Messages.get("conversion.ofScenario", chosen))
                .orElse(Messages.get("conversion.ofBase"));
        dialogs.chooseFileToSave(
                        Messages.get("conversion.choose"),
                        Optional.ofNullable(workspace.file().getParent()),
                        stem + (toAleid ? ".PRO" : ".inp"),
                        ProjectKinds.eachFormat(toAleid ? ".PRO" : ".inp"))
                .ifPresent(file -> review(file, remark, companionship -> workspace.export(model, file, companionship)));
    }

    private void review(Path file, String remark, Function<Copy.Companionship, Copy> export) {
        writer.prepare(file, () -> export.apply(Copy.Companionship.WITH_COMPANION), copy -> {
            BooleanProperty withCompanion = new SimpleBooleanProperty(true);
            if (!agrees(copy, "conversion.write", remark, () -> List.of(companionBox(withCompanion)))) {
                return;
            }
            if (withCompanion.get()) {
                write(copy);
            } else {
                writer.prepare(file, () -> export.apply(Copy.Companionship.PLAIN), this::write);
            }
        });
    }

    private static Node companionBox(BooleanProperty chosen) {
        CheckBox box = new CheckBox(Messages.get("conversion.companion"));
        box.setWrapText(true);
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setId("conversion-companion");
        box.selectedProperty().bindBidirectional(chosen);
        return box;
    }

    private void write(Copy copy) {
        writer.write(copy, written -> {});
    }
}
