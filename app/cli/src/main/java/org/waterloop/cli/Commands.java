package org.waterloop.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.ErrorLog;
import org.waterloop.workspace.UserHome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code waterloop} command. Whatever goes wrong ends as a message and an exit status, never as a stack trace. */
@Command(
        name = "waterloop",
        sortOptions = false,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        customSynopsis = {"waterloop [FILE]", "       waterloop COMMAND [OPTIONS]"},
        description = "Calculates drinking-water networks. Without a command it opens the window.",
        commandListHeading = "%nCommands, each with its own --help:%n",
        parameterListHeading = "%n",
        optionListHeading = "%n")
public final class Commands {
    static final int DONE = 0;
    static final int UNSOLVED = 1;
    static final int BAD_INPUT = 2;

    /** Null in a program that carries no Spark. */
    final Venue.@Nullable Finder venues;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            order = Usage.SHARED + 1,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = Usage.SHARED + 1,
            description = "Show the version.")
    boolean version;

    private Commands(Venue.@Nullable Finder venues) {
        this.venues = venues;
    }

    /** Without a locale Java falls back on ASCII, which would turn units and names into question marks. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask.
    public static PrintWriter console(OutputStream stream) {
        Charset system = System.console() != null ? System.console().charset() : Charset.defaultCharset();
        // On Windows a console has another code page than a file, and one stream may go to each.
        String own = System.getProperty(stream.equals(System.err) ? "sun.stderr.encoding" : "sun.stdout.encoding");
        if (own != null && Charset.isSupported(own)) {
            system = Charset.forName(own);
        }
        return new ConsoleWriter(stream, system.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : system);
    }

    /** Setting up a command takes picocli longer than a small run, so only the one that is named is set up. */
    private static CommandLine lineFor(Venue.@Nullable Finder venues, String... arguments) {
        List<Class<?>> all = List.of(
                RunCommand.class,
                CheckCommand.class,
                ScenariosCommand.class,
                ConvertCommand.class,
                ExtractCommand.class,
                MergeCommand.class,
                CompareCommand.class,
                MapCommand.class,
                QueryCommand.class,
                ReliabilityCommand.class,
                SectionsCommand.class,
                FireFlowCommand.class,
                FlushCommand.class,
                EnsembleCommand.class,
                SensorsCommand.class,
                CalibrateCommand.class,
                CostCommand.class,
                DemandsCommand.class,
                ExchangeCommand.class,
                ImportCommand.class,
                GeoJsonCommand.class,
                ErdCommand.class,
                BenchCommand.class);
        CommandLine line = new CommandLine(new Commands(venues));
        for (Class<?> command : all) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return line.addSubcommand(command);
            }
        }
        all.forEach(line::addSubcommand);
        return line;
    }

    /** Gives the exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return execute(null, out, err, arguments);
    }

    /** The same, in a program that can run cases elsewhere. */
    public static int execute(Venue.@Nullable Finder venues, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            Optional<RunCommand> plain = RunCommand.ofPlainWords(arguments);
            return plain.isPresent()
                    ? plain.get().run(out, err)
                    : parseAndExecute(venues, out, err, Usage.withHelpAsFlag(arguments));
        } catch (RuntimeException | Error failure) {
            return explain(failure, err, arguments);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int parseAndExecute(
            Venue.@Nullable Finder venues, PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = lineFor(venues, arguments);
        FlagValues.register(line);
        return line.setOut(out)
                .setErr(err)
                .setExecutionStrategy(Usage::helpOrRun)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> Usage.explain(mistake, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err, arguments))
                .execute(arguments);
    }

    private static int explain(Throwable failure, PrintWriter err, String... arguments) {
        if (failure instanceof ProblemException refusal) {
            refusal.problems().forEach(err::println);
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("There is not enough memory. Allow more with, for example, WATERLOOP_JAVA_OPTIONS=-Xmx8g");
            return BAD_INPUT;
        }
        err.println("Waterloop failed, which is its own fault: " + failure);
        ErrorLog log = UserHome.standard().errorLog();
        if (log.write("waterloop " + String.join(" ", arguments), failure)) {
            err.println("The details are in " + log.file());
        }
        return UNSOLVED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Waterloop "
                        + Objects.requireNonNullElse(
                                Commands.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
