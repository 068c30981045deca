package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and ways to refuse flags that do not go together. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    /** Gives the exit status. */
    @Override
    public abstract Integer call();

    final PrintWriter out() {
        return line().getOut();
    }

    final PrintWriter err() {
        return line().getErr();
    }

    /** A writer keeps its failures to itself, and half a table must not pass for a whole one. */
    final void requireWholeOutput() {
        if (out().checkError()) {
            throw new ProblemException(Problem.error("the output is closed or full, so it is not complete"));
        }
    }

    final boolean isGiven(String flag) {
        return line().getParseResult().hasMatchedOption(flag);
    }

    final void require(boolean holds, String complaint) {
        if (!holds) {
            throw mistake(complaint);
        }
    }

    /** Refuses each of the flags that is given without the one that it belongs to. */
    final void requireFor(String needed, String... flags) {
        for (String flag : flags) {
            require(isGiven(needed) || !isGiven(flag), flag + " needs " + needed);
        }
    }

    final ParameterException mistake(String complaint) {
        return new ParameterException(line(), complaint);
    }

    private CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
