package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.simulation.Progress;

/** A place where cases run, other than the threads of this program. */
public interface Venue extends AutoCloseable {
    /** Hands over the answers in the order of the cases, on the calling thread, and keeps none. */
    <C, A> void solve(Job<C, A> job, List<C> cases, Progress progress, Consumer<A> answers);

    @Override
    void close();

    /** Knows what {@code --master} means. */
    @FunctionalInterface
    interface Finder {
        /** Empty if the cases are to run on threads. */
        Optional<Venue> open(@Nullable String master, PrintWriter err);
    }
}
