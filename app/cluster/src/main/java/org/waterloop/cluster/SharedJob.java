package org.waterloop.cluster;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.cli.Job;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.study.Cases;

/** A job as it is broadcast. Spark keeps one copy in each executor, whose first task prepares it for all the others. */
final class SharedJob<C, A> implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] job;
    private transient Job.@Nullable Solver<C, A> solver;

    SharedJob(Job<C, A> job) {
        this.job = Wire.encode(job);
    }

    /**
     * What an executor sends back for a batch.
     *
     * @param problems the user's, which another try would only meet again
     * @param nanos the time that the cases took, without preparing
     */
    record Reply<A>(List<A> answers, List<Problem> problems, long nanos) {}

    /** From an encoded list of cases to an encoded reply. A task has one core, so it uses one thread. */
    @SuppressWarnings("unchecked") // The driver sends only this job's cases.
    byte[] solve(byte[] batch) {
        try {
            Job.Solver<C, A> prepared = solver();
            long start = System.nanoTime();
            List<A> answers = prepared.solve((List<C>) Wire.decode(batch), new Cases(1, fraction -> true));
            return Wire.encode(new Reply<>(answers, List.of(), System.nanoTime() - start));
        } catch (ProblemException refusal) {
            return Wire.encode(new Reply<>(List.of(), refusal.problems(), 0));
        }
    }

    @SuppressWarnings("unchecked") // It is what the constructor encoded.
    private synchronized Job.Solver<C, A> solver() {
        if (solver == null) {
            solver = ((Job<C, A>) Wire.decode(job)).prepare();
        }
        return solver;
    }
}
