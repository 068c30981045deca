package org.waterloop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.query.Dataset;
import org.waterloop.workspace.query.Query;
import org.waterloop.workspace.query.QueryColumn;
import org.waterloop.workspace.query.QueryScope;
import org.waterloop.workspace.runs.RunLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waterloop query}. */
@Command(
        name = "query",
        customSynopsis = "waterloop query MODEL SQL [OPTIONS]",
        description = {"Answers SQL on the input and the results, as CSV.", "The query 'show tables' lists the tables."
        })
final class QueryCommand extends Subcommand {
    @Mixin
    private Calculation calculation = new Calculation();

    @Parameters(index = "1", paramLabel = "SQL", description = "One select statement.")
    private String sql = "";

    @Option(names = "--time", paramLabel = "H", description = "The hour that @time_s stands for.")
    private @Nullable Duration time;

    @Option(names = "--id", paramLabel = "NAME", description = "The name that @id stands for.")
    private @Nullable String element;

    @Option(names = "--run", paramLabel = "NAME", description = "Ask a run that was saved in the window.")
    private @Nullable String savedRun;

    @Option(
            names = "--other-run",
            paramLabel = "NAME",
            description = "The saved run for other.nodes and so on. With --scenario, the standard is the base.")
    private @Nullable String otherRun;

    @Option(
            names = "--max-rows",
            paramLabel = "N",
            description = "Fail if there are more rows than this; ten million if not given.")
    private long mostRows = 10_000_000;

    @Override
    public Integer call() {
        PrintWriter err = err();
        require(mostRows >= 1, "--max-rows must be at least 1, not " + mostRows);
        ChosenScenario project = calculation.read(err);
        Model model = project.model();
        Dataset data = savedRun == null ? calculable(model, err) : saved(savedRun);
        Query query = new Query(sql);
        QueryScope scope = new QueryScope(
                data,
                Optional.ofNullable(otherRun)
                        .map(this::saved)
                        .or(() -> calculation.scenario != null && query.usesOtherRun()
                                ? Optional.of(calculable(project.other(null).model(), err))
                                : Optional.empty()),
                query.uses(Query.TIME) ? reportingTime(data.results()) : Duration.ZERO,
                Optional.ofNullable(element));
        Csv csv = new Csv(out());
        if (!query.send(scope, Query.Limits.ofRows(mostRows), done -> true, csv)) {
            throw new ProblemException(
                    Problem.error("the answer stops at {0} rows; allow more with --max-rows", mostRows));
        }
        requireWholeOutput();
        return data.resultsIfRead().map(Results::isSolved).orElse(true) ? Commands.DONE : Commands.UNSOLVED;
    }

    private Dataset calculable(Model model, PrintWriter err) {
        return new Dataset(model, () -> calculation.results(model, err));
    }

    private Dataset saved(String name) {
        return Dataset.of(new RunLibrary(UserHome.standard(), calculation.file)
                .open(name, done -> true)
                .results());
    }

    private Duration reportingTime(Results results) {
        if (time != null
                && (results.periodCount() == 0
                        || !results.time(results.periodAt(time)).equals(time))) {
            throw new ProblemException(Problem.error("--time {0} is no reporting time of the run", time));
        }
        return time != null ? time : results.periodCount() == 0 ? Duration.ZERO : results.time(0);
    }

    private static final class Csv implements Query.Receiver {
        private static final double LARGE = 1e4;
        private static final MathContext TEN_DIGITS = new MathContext(10);

        private final CsvWriter csv;

        Csv(Writer out) {
            csv = new CsvWriter(out);
        }

        @Override
        public void start(List<QueryColumn> columns) throws IOException {
            csv.row(columns.stream().map(QueryColumn::name).toList());
        }

        @Override
        public void add(List<@Nullable Object> row) throws IOException {
            for (Object cell : row) {
                if (cell instanceof Double number) {
                    write(number);
                } else if (cell instanceof Long number) {
                    csv.whole(number);
                } else {
                    csv.text(cell == null ? "" : cell.toString());
                }
            }
            csv.endRow();
        }

        /** Seven digits would cut the decimals off a coordinate. */
        private void write(double number) {
            if (Double.isFinite(number) && Math.abs(number) >= LARGE) {
                csv.number(new BigDecimal(number, TEN_DIGITS).stripTrailingZeros());
            } else {
                csv.number(number);
            }
        }
    }
}
