package org.waterloop.desktop.query;

import org.waterloop.desktop.text.Messages;

/** A run that a query can be asked of. */
record RunChoice(Kind kind, String name) {
    static final RunChoice SHOWN = new RunChoice(Kind.SHOWN, "");
    static final RunChoice REFERENCE = new RunChoice(Kind.REFERENCE, "");

    /** Where it is. */
    enum Kind {
        SHOWN,
        REFERENCE,
        SAVED
    }

    String title() {
        return switch (kind) {
            case SHOWN -> Messages.get("query.shown");
            case REFERENCE -> Messages.get("query.reference");
            case SAVED -> name;
        };
    }
}
