package org.waterloop.desktop;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.waterloop.formats.ModelFormat;
import org.waterloop.workspace.ErrorLog;

/**
 * What the system wants of an installed program, and JavaFX offers only in its inner toolkit. AWT has the same, but must
 * not be started beside JavaFX. Where the toolkit is closed to us, the window does without.
 */
final class SystemHooks {
    private SystemHooks() {}

    /** The WM_CLASS on Linux, and the name in the application menu of macOS. Only the first name counts. */
    static void nameApplication(String name, ErrorLog log) {
        withToolkit(toolkit -> toolkit.setName(name), log);
    }

    /** macOS sends a file that is opened with Waterloop as an event. One from before this call is sent again. */
    static void onOpenFiles(Consumer<List<Path>> opener, ErrorLog log) {
        withToolkit(toolkit -> toolkit.setEventHandler(new OpenFiles(toolkit.getEventHandler(), opener)), log);
    }

    private static void withToolkit(Consumer<Application> use, ErrorLog log) {
        try {
            use.accept(Application.GetApplication());
        } catch (LinkageError closed) {
            log.write("Reaching the toolkit", closed);
        }
    }

    /** Passes on Quit, which JavaFX turns into a request to close the window. */
    private static final class OpenFiles extends Application.EventHandler {
        private final Application.EventHandler usual;
        private final Consumer<List<Path>> opener;

        OpenFiles(Application.EventHandler usual, Consumer<List<Path>> opener) {
            this.usual = usual;
            this.opener = opener;
        }

        @Override
        public void handleOpenFilesAction(Application toolkit, long time, String[] names) {
            // Started from a terminal, it also gets the words of Java's command line.
            List<Path> files = Stream.of(names)
                    .filter(name -> ModelFormat.byEnding(name).isPresent())
                    .map(Path::of)
                    .toList();
            if (!files.isEmpty()) {
                Platform.runLater(() -> opener.accept(files));
            }
        }

        @Override
        public void handleQuitAction(Application toolkit, long time) {
            usual.handleQuitAction(toolkit, time);
        }
    }
}
