package org.waterloop.cli;

import java.io.PrintWriter;
import org.waterloop.simulation.Progress;

/** Shows a percentage while a run takes long, if someone is watching. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long PAUSE_NANOS = 500_000_000;

    private final PrintWriter err;

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask.
    private final boolean watched = System.console() != null;

    private long shownAt = System.nanoTime();
    private boolean shown;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public boolean proceed(double fraction) {
        if (watched && System.nanoTime() - shownAt > PAUSE_NANOS) {
            shownAt = System.nanoTime();
            shown = true;
            err.print("\rCalculating " + Math.round(100 * fraction) + " %");
            err.flush();
        }
        return true;
    }

    @Override
    public void close() {
        if (shown) {
            err.print("\r" + " ".repeat(20) + "\r");
            err.flush();
        }
    }
}
