package org.waterloop.desktop;

import java.util.HashSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;

/** Tells the user of a fault that nothing else caught, without burying the window under one dialog for each frame. */
final class LastResort implements Thread.UncaughtExceptionHandler {
    private static final Logger LOG = Logger.getLogger(LastResort.class.getName());

    private final Dialogs dialogs;
    private final Set<String> told = new HashSet<>();

    LastResort(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        if (told.add(fault.getClass().getName())) {
            LOG.log(Level.SEVERE, "Unexpected fault", fault);
            Platform.runLater(() -> dialogs.showFailure(Messages.get("shell.fault"), fault));
        }
    }
}
