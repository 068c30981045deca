package org.waterloop.desktop;

import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import org.waterloop.desktop.text.Messages;
import org.waterloop.workspace.ErrorLog;
import org.waterloop.workspace.UserHome;

/** The way into the window. This class must not extend Application, or JavaFX would not start from the class path. */
public final class Desktop {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Desktop() {}

    /** Shows the window, with the project that the first argument names, and returns the exit status once it is closed. */
    public static int launch(String... args) {
        // Java2D only draws into memory here, and must not start a second toolkit beside JavaFX's.
        System.setProperty("java.awt.headless", "true");
        // Its one warning, that it runs from the class path, means nothing to a user.
        Logger javafxLog = Logger.getLogger("javafx");
        javafxLog.setLevel(Level.SEVERE);
        ErrorLog log = UserHome.standard().errorLog();
        try {
            Platform.startup(() -> {
                javafxLog.setLevel(Level.WARNING);
                SystemHooks.nameApplication("Waterloop", log);
            });
        } catch (RuntimeException | LinkageError failure) {
            if (failure instanceof UnsupportedOperationException
                    && String.valueOf(failure.getMessage()).contains("DISPLAY")) {
                System.err.println(Messages.get("shell.noDisplay", String.valueOf(failure.getMessage())));
                return BAD_USAGE;
            }
            new StartFailure(failure, log).showWithSwing();
            return FAILED;
        }
        Application.launch(WaterloopApplication.class, args);
        return WaterloopApplication.hasFailed() ? FAILED : 0;
    }
}
