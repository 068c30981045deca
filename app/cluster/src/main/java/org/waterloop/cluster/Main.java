package org.waterloop.cluster;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.cli.Commands;
import org.waterloop.cli.Locales;
import org.waterloop.cli.Venue;

/** The commands, with Spark behind {@code --master}. It is started by {@code spark-submit}, or with Spark on the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locales.settle();
        System.exit(
                Commands.execute(Main::open, Commands.console(System.out), Commands.console(System.err), arguments));
    }

    private static Optional<Venue> open(@Nullable String master, PrintWriter err) {
        // spark-submit leaves its master, like all its settings, in the system's properties.
        return Optional.ofNullable(master)
                .or(() -> Optional.ofNullable(System.getProperty("spark.master")))
                .map(url -> new SparkVenue(Connection.open(url), err));
    }
}
