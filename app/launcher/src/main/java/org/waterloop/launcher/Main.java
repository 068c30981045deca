package org.waterloop.launcher;

import org.waterloop.cli.Commands;
import org.waterloop.cli.Locales;
import org.waterloop.desktop.Desktop;

/** Starts the window or a command. The classes of the one are never loaded for the other. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locales.settle();
        System.exit(
                asksForWindow(arguments)
                        ? Desktop.launch(arguments)
                        : Commands.execute(Commands.console(System.out), Commands.console(System.err), arguments));
    }

    /** No command has a dot or a slash in its name, so a lone word with one is a file to open. */
    static boolean asksForWindow(String... arguments) {
        return arguments.length == 0 || (arguments.length == 1 && arguments[0].matches("(?!-).*[./\\\\].*"));
    }
}
