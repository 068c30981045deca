package org.waterloop.cli;

import java.util.List;
import org.waterloop.study.Cases;

/**
 * All that another machine must be told to work on the cases of a study. A job, its cases and its answers are made of
 * records, models, enums, strings, numbers, arrays and collections, so that they can be sent.
 */
public interface Job<C, A> {
    /** Does the work that all cases share, and reads no files. Any number of threads can use the result. */
    Solver<C, A> prepare();

    /** Answers a batch, in its order. An answer does not depend on the batch that its case is in. */
    @FunctionalInterface
    interface Solver<C, A> {
        List<A> solve(List<C> batch, Cases threads);
    }
}
