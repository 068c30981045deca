package org.waterloop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waterloop.study.Cases;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where the cases of a study run: on threads, unless a cluster is named. */
final class MasterFlag {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    private @Nullable String master;

    /** A program without Spark says so at once, and not when the study is prepared. */
    @Option(
            names = "--master",
            paramLabel = "URL",
            order = Usage.SHARED,
            description = "Run the cases on this Spark cluster; not in an installed Waterloop.")
    void setMaster(String url) {
        if (venues().isEmpty()) {
            throw new ParameterException(spec.commandLine(), """
                    --master needs Spark, which an installed Waterloop does not carry. Without the flag the cases run on all cores.
                    For a cluster, use ./waterloop in the source tree, or build a jar for spark-submit there with "mvn -Pcluster package".
                    See "More than one machine" in the manual.""");
        }
        master = url;
    }

    private Optional<Venue.Finder> venues() {
        return Optional.ofNullable(((Commands) spec.root().userObject()).venues);
    }

    /** Empty for threads. */
    Optional<Venue> open() {
        return venues().flatMap(finder -> finder.open(master, spec.commandLine().getErr()));
    }

    /** The answers in the order of the cases. Only threads ask for the solver, which uses what the command has prepared. */
    <C, A> List<A> solve(Job<C, A> job, Supplier<Job.Solver<C, A>> prepared, List<C> cases, Cases threads) {
        Optional<Venue> elsewhere = open();
        if (elsewhere.isEmpty()) {
            return prepared.get().solve(cases, threads);
        }
        try (Venue venue = elsewhere.get()) {
            List<A> answers = new ArrayList<>();
            venue.solve(job, cases, threads.progress(), answers::add);
            return answers;
        }
    }
}
