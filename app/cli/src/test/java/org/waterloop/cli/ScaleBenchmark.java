package org.waterloop.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.OutWriter;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.model.Model;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.Outages;
import org.waterloop.study.security.StudyDay;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;

/**
 * Times reading, ordering, solving and writing on a made-up region of 250,000 pipes and on a tenth of it, a dense grid, and
 * with a second argument the shortcuts of a failure study. It leaves the networks in the folder that it is given, to be run by other programs.
 */
final class ScaleBenchmark {
    private static final List<String> PHASES = List.of("reading", "ordering", "solving", "writing");

    private ScaleBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path small = Files.writeString(folder.resolve("region-25000.inp"), MadeUpNetworks.region(25_000));
        Path large = Files.writeString(folder.resolve("region-250000.inp"), MadeUpNetworks.region(250_000));
        Path grid = Files.writeString(folder.resolve("grid-300.inp"), MadeUpNetworks.grid(300));
        median(small, 5);
        double[] ofSmall = median(small, 7);
        double[] ofLarge = median(large, 3);
        double[] ofGrid = median(grid, 1);
        System.out.printf("%-10s %10s %10s %6s %10s%n", "seconds", "25,000", "250,000", "ratio", "grid");
        for (int phase = 0; phase < PHASES.size(); phase++) {
            System.out.printf(
                    "%-10s %10.3f %10.3f %6.1f %10.3f%n",
                    PHASES.get(phase), ofSmall[phase], ofLarge[phase], ofLarge[phase] / ofSmall[phase], ofGrid[phase]);
        }
        if (arguments.length > 1) {
            failures(Formats.read(small).orThrow());
        }
    }

    private static double[] median(Path file, int runs) throws IOException {
        List<double[]> all = new ArrayList<>();
        while (all.size() < runs) {
            all.add(time(file));
        }
        return IntStream.range(0, PHASES.size())
                .mapToDouble(phase ->
                        all.stream().mapToDouble(times -> times[phase]).sorted().toArray()[runs / 2])
                .toArray();
    }

    private static double[] time(Path file) throws IOException {
        System.gc();
        long start = System.nanoTime();
        Model model = Formats.read(file).orThrow();
        long read = System.nanoTime();
        Simulation simulation = Simulation.ofValidated(model);
        long ordered = System.nanoTime();
        Results results = new Runner(simulation, file, new OutputFiles(List.of(file))).run(fraction -> true);
        long solved = System.nanoTime();
        OutWriter.write(results, "", "", OutputStream.nullOutputStream());
        return LongStream.of(read - start, ordered - read, solved - ordered, System.nanoTime() - solved)
                .mapToDouble(nanos -> nanos / 1e9)
                .toArray();
    }

    private static void failures(Model model) {
        SupplySecurity study = SupplySecurity.of(Simulation.of(StudyDay.withThreshold(model, 20)), SupplyRule.DUTCH);
        List<Outage> all = Outages.PIPES.in(model);
        List<Outage> sample = IntStream.range(0, 100)
                .mapToObj(index -> all.get(index * (all.size() / 100)))
                .toList();
        long start = System.nanoTime();
        study.assess(all, Cases.onAllCores());
        long quick = System.nanoTime();
        study.assessInFull(sample, Cases.onAllCores());
        double full = (System.nanoTime() - quick) / 1e9 * all.size() / sample.size();
        System.out.printf(
                "%d pipes out in turn: %.1f s; without shortcuts %.0f s, from a sample of 100%n",
                all.size(), (quick - start) / 1e9, full);
    }
}
