package org.waterloop.workspace.query;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;

/** A model, and the results that go with it. Those are asked for only if a query reads them, and then once. */
public final class Dataset {
    private final Model model;
    private final Supplier<Results> source;
    private @Nullable Results results;

    /** The supplier may calculate, or throw a {@link ProblemException} that says why there are no results. */
    public Dataset(Model model, Supplier<Results> source) {
        this.model = model;
        this.source = source;
    }

    public static Dataset of(Results results) {
        return new Dataset(results.model(), () -> results);
    }

    Model model() {
        return model;
    }

    public synchronized Results results() {
        if (results == null) {
            results = source.get();
        }
        return results;
    }

    /** Empty unless a query has read them. */
    public synchronized Optional<Results> resultsIfRead() {
        return Optional.ofNullable(results);
    }
}
