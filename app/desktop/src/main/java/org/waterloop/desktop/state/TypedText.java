package org.waterloop.desktop.state;

import java.util.List;

/** Text in an editor that is neither in the model nor in the store, and would go with the project. */
public interface TypedText {
    /** Each piece on one line; none if all has been applied. */
    List<String> unapplied();

    /** Brings its editor to the front, and applies the pieces that are right. */
    void apply();
}
