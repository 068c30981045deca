package org.waterloop.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.waterloop.formats.Formats;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Source;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.study.Cases;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.Injection;
import org.waterloop.study.ensemble.SolvedFlows;

/**
 * Times an ensemble with a case for every junction that has a demand, beside one full run of EPANET for each of a sample of
 * those cases. The arguments are an EPANET model in mg/l whose pattern step divides the dose's hours, the program
 * {@code runepanet}, a folder for its files, and optionally the hours for which each source is on and a stride: 1 takes all cases.
 */
final class EnsembleBenchmark {
    private static final int SAMPLE = 6;

    /** Taking one case in so many keeps the whole within a minute. */
    private static final int STRIDE = 8;

    private static final double MILLIGRAMS_PER_SECOND = 1000;

    private final Path file;
    private final Model model;
    private final Duration dosed;

    private EnsembleBenchmark(Path file, Duration dosed) throws IOException {
        this.file = file;
        this.dosed = dosed;
        model = Formats.read(file).orThrow();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Duration dosed = Duration.ofHours(arguments.length > 3 ? Long.parseLong(arguments[3]) : 24);
        new EnsembleBenchmark(Path.of(arguments[0]), dosed)
                .compare(
                        arguments[1],
                        Files.createDirectories(Path.of(arguments[2])),
                        arguments.length > 4 ? Integer.parseInt(arguments[4]) : STRIDE);
    }

    private void compare(String program, Path folder, int stride) throws IOException, InterruptedException {
        List<String> nodes = model.nodes().stream()
                .filter(node -> node instanceof Junction junction
                        && junction.demands().stream().anyMatch(demand -> demand.average() != 0))
                .map(Node::id)
                .toList();
        int cores = Runtime.getRuntime().availableProcessors();
        double epanet = epanet(program, folder, nodes, 0);
        double together = ensemble(nodes, cores, stride);
        double alone = ensemble(nodes, 1, stride);
        double rate = SAMPLE / (epanet + epanet(program, folder, nodes, 1));
        System.out.printf(Locale.ROOT, "%-22s %8.2f cases a second%n", "EPANET, one thread", rate);
        print("Waterloop, one thread", nodes.size() / alone, rate);
        print("Waterloop, " + cores + " threads", nodes.size() / together, rate);
    }

    private static void print(String name, double rate, double epanet) {
        System.out.printf(Locale.ROOT, "%-22s %8.2f cases a second, %.0f times EPANET%n", name, rate, rate / epanet);
    }

    /** The seconds for all cases, scaled up from one in so many, with reading the model and solving its hydraulics. */
    private double ensemble(List<String> nodes, int threads, int stride) throws IOException {
        long start = System.nanoTime();

        SolvedFlows flows = SolvedFlows.of(
                Simulation.ofValidated(Formats.read(file).orThrow()).withThreads(threads));
        long solved = System.nanoTime();
        long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        List<Incident> cases = IntStream.iterate(stride / 2, index -> index < nodes.size(), index -> index + stride)
                .mapToObj(nodes::get)
                .map(node ->
                        Incident.of(new Injection(node, Source.Kind.MASS, MILLIGRAMS_PER_SECOND, Duration.ZERO, dosed)))
                .toList();
        List<Integer> reached = new Cases(threads, fraction -> true)
                .solveWith(cases, () -> flows.solver().andThen(spread -> spread.nodes().length));
        double seconds = (System.nanoTime() - solved) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%d cases on %d threads: %.1f s, with %.1f s of processor time on the first; a case reaches %.0f of %d nodes%n",
                cases.size(),
                threads,
                seconds,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor) / 1e9,
                reached.stream().mapToInt(Integer::intValue).average().orElse(0),
                model.nodes().size());
        return (solved - start) / 1e9 + seconds * nodes.size() / cases.size();
    }

    /** The seconds for one of the two halves of the sample, which run before and after the ensembles. */
    private double epanet(String program, Path folder, List<String> nodes, int half)
            throws IOException, InterruptedException {
        double seconds = 0;
        for (int number = half; number < SAMPLE; number += 2) {
            Path input = folder.resolve("case.inp");
            Files.writeString(
                    input,
                    withSource(nodes.get((2 * number + 1) * nodes.size() / (2 * SAMPLE))),
                    StandardCharsets.ISO_8859_1);
            long start = System.nanoTime();
            int status = new ProcessBuilder(
                            program,
                            input.toString(),
                            folder.resolve("case.rpt").toString(),
                            folder.resolve("case.out").toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            seconds += (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                throw new IOException(program + " failed on " + input);
            }
        }
        return seconds;
    }

    private String withSource(String node) throws IOException {
        Timing timing = Timing.of(model);
        StringBuilder text = new StringBuilder(
                Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("(?is)\\[END].*", ""));
        text.append("\n[PATTERNS]\n");
        for (long time = 0; time <= timing.stop(); time += timing.patternStep()) {
            text.append(time < dosed.toSeconds() ? "dose 1\n" : "dose 0\n");
        }
        return text + "[SOURCES]\n" + node + " MASS " + 60 * MILLIGRAMS_PER_SECOND + " dose\n[END]\n";
    }
}
