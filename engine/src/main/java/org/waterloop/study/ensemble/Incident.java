package org.waterloop.study.ensemble;

import java.util.List;

/** One case of an ensemble: sources that work together. Of two at one node only the later counts, even while it is off. */
public record Incident(List<Injection> injections) {
    public Incident {
        injections = List.copyOf(injections);
    }

    public static Incident of(Injection... injections) {
        return new Incident(List.of(injections));
    }
}
