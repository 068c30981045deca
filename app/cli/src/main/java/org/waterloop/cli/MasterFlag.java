package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.Cases;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the cases of a study run: on threads, unless a cluster is named. */
final class MasterFlag {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run the cases on this Spark cluster, not on threads.")
    private @Nullable String master;

    /** The finder of a program that carries no Spark. */
    static Optional<Venue> withoutSpark(@Nullable String master, PrintWriter err) {
        if (master != null) {
            throw new ProblemException(
                    Problem.error(
                            "--master needs Spark, which this program does not carry. Build waterloop-cluster.jar with \"mvn -Pcluster -Dquick -DskipTests package\" and give it to spark-submit; see docs/cluster.md"));
        }
        return Optional.empty();
    }

    /** Empty for threads. */
    Optional<Venue> open() {
        return ((Commands) spec.root().userObject())
                .venues.open(master, spec.commandLine().getErr());
    }

    /** The answers in the order of the cases. Threads use the solver that the command has already prepared for the job. */
    <C, A> List<A> solve(Job<C, A> job, Job.Solver<C, A> prepared, List<C> cases, Cases threads) {
        Optional<Venue> elsewhere = open();
        if (elsewhere.isEmpty()) {
            return prepared.solve(cases, threads);
        }
        try (Venue venue = elsewhere.get()) {
            List<A> answers = new ArrayList<>();
            venue.solve(job, cases, threads.progress(), answers::add);
            return answers;
        }
    }
}
