package org.waterloop.desktop.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.Workspace;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** Edit > Editor: opens one of the project's files in the user's own editor. No shell is involved. */
final class ExternalEditor {
    static final Preference<String> PROGRAM = Preference.text("project.editor", "");

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final int SECONDS_TO_FAIL = 3;

    private final OpenProject project;
    private final Settings settings;
    private final Jobs jobs;
    private final Dialogs dialogs;

    ExternalEditor(OpenProject project, Settings settings, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.settings = settings;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    void chooseAndOpen() {
        Workspace workspace = project.workspace().orElseThrow();
        List<Path> files = workspace.files().isEmpty() ? List.of(workspace.file()) : workspace.files();
        // In an ALEID project the second file holds the network.
        ObjectProperty<Path> file =
                new SimpleObjectProperty<>(files.get(ProjectKinds.isPro(workspace.file()) && files.size() > 1 ? 1 : 0));
        StringProperty program = new SimpleStringProperty(settings.get(PROGRAM));
        if (dialogs.fillIn(
                Messages.get("project.editorTitle"),
                () -> new EditorView(files, file, program, workspace.unsavedEdits() > 0),
                new SimpleStringProperty(Messages.get("members.open")),
                file.isNotNull())) {
            open(file.get(), program.get().strip());
        }
    }

    void open(Path file, String program) {
        jobs.start(new Job<>(
                "",
                Job.Kind.QUIET,
                progress -> {
                    Process editor = start(command(program, System.getProperty("os.name", ""), file));
                    if (!program.equals(settings.get(PROGRAM))) {
                        settings.set(PROGRAM, program);
                    }
                    return editor.onExit()
                            .thenApply(Process::exitValue)
                            .completeOnTimeout(0, SECONDS_TO_FAIL, TimeUnit.SECONDS)
                            .join();
                },
                status -> {
                    if (status != 0) {
                        dialogs.showProblems(
                                Messages.get("project.editorFailed"),
                                List.of(Problem.error(Messages.get("project.editorEnded"), status)));
                    }
                },
                failure -> dialogs.showFailure(Messages.get("project.editorFailed"), failure)));
    }

    private static Process start(List<String> command) {
        try {
            Process editor = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            editor.getOutputStream().close();
            return editor;
        } catch (IOException failure) {
            throw new ProblemException(Problem.error(Messages.get("project.editorMissing"), command.get(0)));
        }
    }

    /** The words of the program, and the file as one more. Its path is absolute, so it cannot pass for an option. */
    static List<String> command(String program, String system, Path file) {
        String usual = system.startsWith("Windows") ? "notepad" : system.startsWith("Mac") ? "open -t" : "xdg-open";
        List<String> words = new ArrayList<>();
        if (new File(program).isFile()) {
            words.add(program);
        } else {
            WORD.matcher(program.isBlank() ? usual : program)
                    .results()
                    .forEach(word -> words.add(Objects.requireNonNullElse(word.group(1), word.group())));
        }
        String path = file.toAbsolutePath().toString();
        // Windows runs a batch file through its shell, whatever the caller does.
        if (words.get(0).matches("(?i).*\\.(bat|cmd)") && path.matches("(?s).*[&|<>^%!\"].*")) {
            throw new ProblemException(Problem.error(Messages.get("project.editorBatch"), path));
        }
        words.add(path);
        return words;
    }
}
