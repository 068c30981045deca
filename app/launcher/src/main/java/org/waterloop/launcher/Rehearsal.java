package org.waterloop.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.waterloop.cli.Commands;

/**
 * Runs the usual commands once on a sample, in a folder that it then removes, so that Java can keep the classes that they load
 * in an archive.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** The argument is a small ALEID project. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("waterloop-");
        String copy = folder.resolve("copy.inp").toString();
        PrintWriter silence = Commands.console(OutputStream.nullOutputStream());
        try {
            Commands.execute(silence, silence, "convert", arguments[0], copy);
            Commands.execute(silence, silence, "run", arguments[0], "--stop", "1", "--csv", folder.toString());
            Commands.execute(silence, silence, "run", copy, "--out", copy + ".out", "--report", copy + ".txt");
            Commands.execute(
                    silence,
                    silence,
                    "reliability",
                    copy,
                    "--threshold",
                    "20",
                    "--stop",
                    "0",
                    "--csv",
                    folder.toString());
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }
}
