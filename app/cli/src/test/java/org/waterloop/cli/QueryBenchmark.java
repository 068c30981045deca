package org.waterloop.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.query.Dataset;
import org.waterloop.workspace.query.Query;
import org.waterloop.workspace.query.QueryScope;
import org.waterloop.workspace.runs.RunLibrary;

/** Times queries and a saved run on a made-up network of 25,000 nodes with 97 periods, in the folder that it is given. */
final class QueryBenchmark {
    private static final List<String> QUERIES = List.of(
            "select * from node_results where time_s = @time_s order by pressure limit 100",
            "select * from node_results where id = @id",
            "select n.id, elevation, pressure from nodes n join node_results using (id) where time_s = @time_s",
            "select a.id, a.pressure - b.pressure from node_results a join other.node_results b using (time_s, id) where a.time_s = @time_s",
            "select count(*) from node_results where pressure < 20",
            "select id, min(pressure), avg(pressure) from node_results group by id",
            "select n.id, min(pressure) from nodes n join node_results r on r.id = n.id where kind = 'junction' group by n.id",
            "select * from node_results order by pressure limit 100");

    private QueryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path file = Files.writeString(folder.resolve("grid.inp"), MadeUpNetworks.grid(159));
        Model model = Formats.read(file)
                .model()
                .with(Options.STOP, Duration.ofHours(24))
                .with(Options.REPORT_STEP, Duration.ofMinutes(15));
        Results results = Simulation.of(model).run();
        System.out.println(model + ", " + results.periodCount() + " periods");
        QueryScope scope = new QueryScope(
                Dataset.of(results),
                Optional.of(Dataset.of(results)),
                Duration.ofHours(8),
                Optional.of(model.nodes().get(9).id()));
        for (String sql : QUERIES) {
            time(sql, () -> new Query(sql).ask(scope, Query.Limits.ofRows(200_000), done -> true));
        }
        RunLibrary library = new RunLibrary(new UserHome(folder), file);
        RunArchive run = new RunArchive("grid.inp", results, new StatusLog(model));
        time("saving", () -> library.save(UUID.randomUUID().toString(), "", "", run));
        time("reopening", () -> library.open(library.list().get(0).name(), done -> true));
    }

    /** The second of two turns. */
    private static void time(String title, Runnable work) {
        work.run();
        long start = System.nanoTime();
        work.run();
        System.out.printf("%6.2f s  %s%n", (System.nanoTime() - start) / 1e9, title);
    }
}
