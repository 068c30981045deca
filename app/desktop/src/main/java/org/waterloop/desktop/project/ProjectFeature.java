package org.waterloop.desktop.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.formats.text.Disk;
import org.waterloop.workspace.settings.Settings;

/** The File menu, the title of the window, and what it shows without a project. */
public final class ProjectFeature {
    private static final Duration WATCH_INTERVAL = Duration.seconds(2);

    private ProjectFeature() {}

    public static void install(
            Shell shell,
            Stage stage,
            OpenProject project,
            ProjectFiles files,
            Settings settings,
            Jobs jobs,
            Dialogs dialogs) {
        Commands commands = shell.commands();
        Runnable exit = () -> files.leave(stage::close);
        commands.add(new Command("project.new", MainMenu.FILE, 100, files::chooseAndCreate)
                .withShortcut("Shortcut+N")
                .inToolbar(100, MaterialDesignF.FILE_PLUS_OUTLINE)
                .enabledWhen(files.isIdle()));
        commands.add(new Command("project.open", MainMenu.FILE, 110, files::chooseAndOpen)
                .withShortcut("Shortcut+O")
                .inToolbar(110, MaterialDesignF.FOLDER_OUTLINE)
                .enabledWhen(files.isIdle()));
        commands.add(new Command("project.save", MainMenu.FILE, 210, files::save)
                .withShortcut("Shortcut+S")
                .inToolbar(120, MaterialDesignC.CONTENT_SAVE_OUTLINE)
                .enabledWhen(project.isEditable()));
        commands.add(new Command("project.saveAs", MainMenu.FILE, 220, files::chooseAndSaveAs)
                .withShortcut("Shortcut+Shift+S")
                .enabledWhen(project.isEditable()));
        Command reload = commands.add(
                new Command("project.reload", MainMenu.FILE, 230, files::reload).enabledWhen(project.isEditable()));
        commands.add(new Command("project.close", MainMenu.FILE, 240, () -> files.leave(() -> {}))
                .enabledWhen(project.isEditable()));
        commands.add(new Command("summary.show", MainMenu.FILE, 310, () -> new ProjectSummary(project).show(dialogs))
                .enabledWhen(project.isEditable()));
        commands.add(new Command(
                        "project.editor",
                        MainMenu.EDIT,
                        690,
                        new ExternalEditor(project, settings, jobs, dialogs)::chooseAndOpen)
                .enabledWhen(project.isEditable()));
        addRecent(commands, files);
        addSamples(commands, files);
        Command leave = commands.add(new Command("project.exit", MainMenu.FILE, 900, exit)
                .withShortcut("Shortcut+Q")
                .enabledWhen(files.isIdle()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            commands.run(leave);
        });
        stage.titleProperty()
                .bind(project.file()
                        .map(file ->
                                file.map(path -> path.getFileName() + " – ").orElse("") + "Waterloop"));
        shell.setWelcome(new WelcomeView(files, commands));
        stage.sceneProperty().subscribe((before, scene) -> acceptDrops(scene, files));
        DiskWatch watch = new DiskWatch(project, jobs);
        shell.addBanner(ChangedBanner.of(watch, () -> commands.run(reload)));
        Timeline timer = new Timeline(new KeyFrame(WATCH_INTERVAL, event -> watch.look()));
        timer.setCycleCount(Animation.INDEFINITE);
        stage.showingProperty().subscribe(showing -> {
            if (showing) {
                timer.play();
            } else {
                timer.stop();
            }
        });
    }

    private static void addRecent(Commands commands, ProjectFiles files) {
        for (int number = 1; number <= RecentProjects.MOST; number++) {
            int index = number - 1;
            ObservableValue<Optional<Path>> file =
                    files.recent().files().map(all -> all.stream().skip(index).findFirst());
            commands.add(new Command(
                            "project.recent",
                            MainMenu.FILE,
                            120 + number,
                            () -> file.getValue().ifPresent(files::open))
                    .asEntry(number)
                    .titled(file.map(path -> path.map(ProjectFeature::titleOf).orElse("")))
                    .enabledWhen(Bindings.createBooleanBinding(
                            () -> file.getValue().isPresent() && files.isIdle().get(), file, files.isIdle())));
        }
    }

    private static void addSamples(Commands commands, ProjectFiles files) {
        int place = 131;
        for (Sample sample : Sample.values()) {
            commands.add(new Command(
                            sample.titleKey(),
                            MainMenu.FILE,
                            place++,
                            () -> files.samples().open(sample))
                    .enabledWhen(files.isIdle()));
        }
    }

    private static String titleOf(Path file) {
        return Disk.nameOf(file) + "  –  " + Disk.nameOf(Objects.requireNonNullElse(file.getParent(), file));
    }

    private static void acceptDrops(Scene scene, ProjectFiles files) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && files.isIdle().get()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!dropped.isEmpty());
            // Later, since a question would hold up the program from which the file was dragged.
            Platform.runLater(() -> {
                PendingInput.commitIn(scene);
                files.openDropped(dropped);
            });
        });
    }
}
