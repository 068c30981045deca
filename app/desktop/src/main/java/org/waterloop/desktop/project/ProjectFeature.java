package org.waterloop.desktop.project;

import javafx.stage.Stage;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;

/** The File menu, the title of the window, and what it shows without a project. */
public final class ProjectFeature {
    private ProjectFeature() {}

    public static void install(Shell shell, Stage stage, OpenProject project, ProjectFiles files) {
        Commands commands = shell.commands();
        Runnable exit = () -> files.leave(stage::close);
        commands.add(new Command("project.new", MainMenu.FILE, 100, files::chooseAndCreate)
                .withShortcut("Shortcut+N")
                .inToolbar(100, MaterialDesignF.FILE_PLUS_OUTLINE)
                .enabledWhen(files.isIdle()));
        Command open = commands.add(new Command("project.open", MainMenu.FILE, 110, files::chooseAndOpen)
                .withShortcut("Shortcut+O")
                .inToolbar(110, MaterialDesignF.FOLDER_OUTLINE)
                .enabledWhen(files.isIdle()));
        commands.add(new Command("project.save", MainMenu.FILE, 210, files::save)
                .withShortcut("Shortcut+S")
                .inToolbar(120, MaterialDesignC.CONTENT_SAVE_OUTLINE)
                .enabledWhen(project.isEditable()));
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
        shell.setWelcome(new WelcomeView(() -> commands.run(open), files.isIdle()));
    }
}
