package org.waterloop.figures.background;

import org.waterloop.model.Problem;

/** What came of reading one background file. */
public sealed interface Loaded permits Pyramid, Outlines, Loaded.Failed {
    /** The problem names the file. */
    record Failed(Problem problem) implements Loaded {}
}
