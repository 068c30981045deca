package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Help, and what is said of words that cannot be understood. */
final class Usage {
    /** In the help, flags that several commands share come after a command's own. */
    static final int SHARED = 1;

    private static final int WIDTH = 100;
    private static final int FLAG_WIDTH = 28;
    private static final int MOST_SLIPS = 2;

    private Usage() {}

    /** {@code help} and {@code help run} as the flag that they stand for. */
    static String[] withHelpAsFlag(String... words) {
        return words.length > 0 && words[0].equals("help")
                ? Stream.concat(Stream.of(words).skip(1), Stream.of("--help")).toArray(String[]::new)
                : words;
    }

    /** Prints help if it is asked for, with flags as they are typed, and else runs the command. */
    static int helpOrRun(ParseResult parsed) {
        List<CommandLine> lines = parsed.asCommandLineList();
        if (lines.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            CommandLine last = lines.get(lines.size() - 1);
            // In Git Bash on Windows, picocli would send colours into a pipe or a file too.
            last.setSeparator(" ")
                    .setUsageHelpWidth(WIDTH)
                    .setUsageHelpLongOptionsMaxWidth(FLAG_WIDTH)
                    .usage(last.getOut(), CommandLine.Help.Ansi.OFF);
            return Commands.DONE;
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    static int explain(ParameterException mistake, PrintWriter err) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            err.println(unknown(unmatched.getUnmatched().get(0), command));
        } else {
            err.println(mistake.getMessage());
        }
        err.println("Try: " + command.qualifiedName() + " --help");
        return Commands.BAD_INPUT;
    }

    private static String unknown(String word, CommandSpec command) {
        if (word.startsWith("-")) {
            return command.qualifiedName() + " has no flag " + word
                    + suggestion(
                            word.split("=", -1)[0],
                            command.options().stream().map(CommandLine.Model.OptionSpec::longestName));
        }
        if (command.subcommands().isEmpty()) {
            return "'" + word + "' is a word too many; put quotes round a name or a query with spaces";
        }
        return word.matches(".*[./\\\\].*")
                ? "a command must come before the file, as in: " + command.qualifiedName() + " "
                        + command.subcommands().keySet().iterator().next() + " " + word
                : "there is no command " + word + suggestion(word, command.subcommands().keySet().stream());
    }

    private static String suggestion(String word, Stream<String> known) {
        ToIntFunction<String> distance = name -> name.startsWith(word) && word.length() > 3 ? 1 : slips(word, name);
        return known.filter(name -> distance.applyAsInt(name) <= MOST_SLIPS)
                .min(Comparator.comparingInt(distance))
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
    }

    /** The fewest letters to add, drop or change. */
    private static int slips(String typed, String name) {
        int[] before = IntStream.rangeClosed(0, name.length()).toArray();
        for (int row = 0; row < typed.length(); row++) {
            int[] next = new int[before.length];
            next[0] = row + 1;
            for (int column = 0; column < name.length(); column++) {
                int changed = before[column] + (typed.charAt(row) == name.charAt(column) ? 0 : 1);
                next[column + 1] = Math.min(changed, 1 + Math.min(before[column + 1], next[column]));
            }
            before = next;
        }
        return before[name.length()];
    }
}
