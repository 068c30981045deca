package org.waterloop.desktop.state;

import java.util.List;
import java.util.function.Supplier;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;

/** A model with the means to find what is wrong with it. It is immutable, so that a background job can do the work. */
public record InputCheck(Model edited, Supplier<List<Problem>> finder) {
    /** A problem that an edit has mended is gone; one that remains keeps its file and line. */
    public List<Problem> problems() {
        return finder.get();
    }
}
