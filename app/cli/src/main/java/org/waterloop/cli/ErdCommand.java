package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdDump;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waterloop erd}. */
@Command(
        name = "erd",
        customSynopsis = "waterloop erd dump BASE.erd",
        description = "Reads an EPANET Results Database.",
        subcommands = ErdCommand.Dump.class)
final class ErdCommand {
    private ErdCommand() {}

    /** {@code waterloop erd dump}. */
    @Command(
            name = "dump",
            customSynopsis = "waterloop erd dump BASE.erd",
            description = "Prints the whole database as CSV, one value a row.")
    static final class Dump extends Subcommand {
        @Parameters(paramLabel = "BASE.erd", description = "The database's main file.")
        private Path file = Path.of("");

        @Override
        public Integer call() {
            PrintWriter out = out();
            try (ErdDatabase database = ErdDatabase.open(file)) {
                ErdDump.write(database, rows -> {
                    out.write(rows);
                    requireWholeOutput();
                });
            }
            return Commands.DONE;
        }
    }
}
