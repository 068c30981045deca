package org.waterloop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import org.waterloop.formats.results.OutComparison;
import org.waterloop.formats.results.OutFile;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waterloop compare}. */
@Command(
        name = "compare",
        customSynopsis = "waterloop compare A.out B.out",
        description = "Gives the largest differences between two binary results files.")
final class CompareCommand extends Subcommand {
    private static final String ROW = "%-14s %12s %-7s %-16s %9s %12s %12s";

    @Parameters(
            index = "0",
            paramLabel = "A.out",
            description = "Results of Waterloop or EPANET; the table is in its units.")
    private Path firstFile = Path.of("");

    @Parameters(index = "1", paramLabel = "B.out", description = "Results to hold against them.")
    private Path secondFile = Path.of("");

    @Override
    public Integer call() {
        PrintWriter out = out();
        try (OutFile first = OutFile.open(firstFile);
                OutFile second = OutFile.open(secondFile)) {
            OutComparison comparison = OutComparison.of(first, second);
            if (comparison.differences().isEmpty()) {
                throw new ProblemException(Problem.error(
                        comparison.periods() == 0
                                ? "{0} and {1} have no reporting time in common"
                                : "{0} and {1} have no node or link in common",
                        firstFile,
                        secondFile));
            }
            out.println("Compared "
                    + shared(
                            comparison.nodes(),
                            first.nodes().size(),
                            second.nodes().size(),
                            "node") + ", "
                    + shared(
                            comparison.links(),
                            first.links().size(),
                            second.links().size(),
                            "link") + " and "
                    + shared(comparison.periods(), first.periodCount(), second.periodCount(), "time"));
            out.println(String.format(Locale.ROOT, ROW, "", "Difference", "", "Element", "Time", "A", "B"));
            for (OutComparison.Difference difference : comparison.differences()) {
                boolean any = difference.size() > 0;
                String row = String.format(
                        Locale.ROOT,
                        ROW,
                        difference.column().label(),
                        show(difference.size()),
                        difference.unit(),
                        any ? difference.element() : "",
                        any ? Times.format(difference.time()) : "",
                        any ? show(difference.first()) : "",
                        any ? show(difference.second()) : "");
                out.println(row.stripTrailing());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Commands.DONE;
    }

    private static String shared(int common, int first, int second, String noun) {
        return Summary.count(common, noun)
                + (common == first && common == second ? "" : " (A has " + first + ", B has " + second + ")");
    }

    private static String show(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.6g", value);
    }
}
