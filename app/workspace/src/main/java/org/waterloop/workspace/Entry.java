package org.waterloop.workspace;

/** One row of the journal. Going through all rows in order gives the history back. */
sealed interface Entry {
    History after(History before);

    /** A new step was done. */
    record Applied(Step step) implements Entry {
        @Override
        public History after(History before) {
            return before.with(step);
        }
    }

    /** The last step that was done is undone. */
    record Undone() implements Entry {
        @Override
        public History after(History before) {
            return before.movedBy(-1);
        }
    }

    /** The last step that was undone is done again. */
    record Redone() implements Entry {
        @Override
        public History after(History before) {
            return before.movedBy(1);
        }
    }

    /** The files are about to get this content. If nothing follows, only the files can tell whether they did. */
    record Saving(Fingerprint files) implements Entry {
        @Override
        public History after(History before) {
            return before;
        }
    }

    /** Files with this content hold the present model. Every journal starts with one. */
    record Saved(Fingerprint files) implements Entry {
        @Override
        public History after(History before) {
            return before.savedHere();
        }
    }
}
