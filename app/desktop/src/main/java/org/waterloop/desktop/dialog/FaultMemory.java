package org.waterloop.desktop.dialog;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Which faults the user has heard of, so that one that comes back with each frame does not bury the window. */
final class FaultMemory {

    private final Set<String> kinds = new HashSet<>();

    /** Tells whether it is news: whether none of its class came from the same line of ours before. */
    synchronized boolean remember(Throwable fault) {
        return kinds.add(fault.getClass().getName()
                + Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.waterloop."))
                        .findFirst());
    }
}
