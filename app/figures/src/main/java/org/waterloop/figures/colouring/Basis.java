package org.waterloop.figures.colouring;

import java.util.Optional;
import org.waterloop.figures.measure.Measure;

/** What nodes or links take their colour from. */
public sealed interface Basis {
    /** A number of their own. */
    record By(Measure measure) implements Basis {}

    /** No number of their own. */
    enum Without implements Basis {
        /** Each half of a link follows its node; a node follows the highest of its links. */
        ADJUSTED,
        PLAIN
    }

    default Optional<Measure> ownMeasure() {
        return this instanceof By by ? Optional.of(by.measure()) : Optional.empty();
    }
}
