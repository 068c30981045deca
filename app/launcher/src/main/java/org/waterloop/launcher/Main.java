package org.waterloop.launcher;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.waterloop.cli.Commands;
import org.waterloop.desktop.Desktop;

/** Starts the window or a command. The classes of the one are never loaded for the other. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locales.settle();
        System.exit(
                asksForWindow(arguments)
                        ? Desktop.launch(arguments)
                        : Commands.execute(console(System.out), console(System.err), arguments));
    }

    /** No command has a dot or a slash in its name, so a lone word with one is a file to open. */
    static boolean asksForWindow(String... arguments) {
        return arguments.length == 0 || (arguments.length == 1 && arguments[0].matches("(?!-).*[./\\\\].*"));
    }

    /** Without a locale Java falls back on ASCII, which would turn units and names into question marks. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask.
    static PrintWriter console(OutputStream stream) {
        Charset system = System.console() != null ? System.console().charset() : Charset.defaultCharset();
        // Given the stream itself, the writer can tell when a pipe is closed or a disk is full.
        return new PrintWriter(
                stream, true, system.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : system);
    }
}
