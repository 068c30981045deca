package org.waterloop.desktop;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javafx.scene.control.Alert;
import javafx.scene.layout.Region;
import javax.swing.JOptionPane;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.workspace.ErrorLog;

/** Tells why there is no window. An installed program has no terminal, so it also uses whatever can still show a dialog. */
final class StartFailure {
    private final String text;

    /** Writes it to the log and the terminal. */
    StartFailure(Throwable fault, ErrorLog log) {
        text = Failures.line(fault)
                + (log.write("Starting the window", fault) ? "\n" + Messages.get("shell.logged", log.file()) : "");
        System.err.println(Messages.get("shell.notStarted") + "\n" + text);
    }

    /** Uses none of our own styles and views, which may be what failed. */
    void showWithJavaFx() {
        Alert alert = new Alert(Alert.AlertType.ERROR, text);
        alert.setTitle("Waterloop");
        alert.setHeaderText(Messages.get("shell.notStarted"));
        alert.getDialogPane().setPrefWidth(560);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.showAndWait();
    }

    /** For when JavaFX itself does not start. */
    void showWithSwing() {
        System.setProperty("java.awt.headless", "false");
        try {
            JOptionPane.showMessageDialog(
                    null, Messages.get("shell.notStarted") + "\n" + text, "Waterloop", JOptionPane.ERROR_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError noScreen) {
            // The terminal and the log are all that is left.
        }
    }
}
