package org.waterloop.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/**
 * What a store says, once its entries have been gone through.
 *
 * @param files those that hold the history's saved steps
 */
record Journal(Path project, History history, Fingerprint files, Row last, Instant lastEdit) {
    /** An entry with its rising number and the time at which it was written. */
    record Row(long number, Instant written, Entry entry) {}

    /** Throws an {@link IllegalArgumentException} when the rows make no sense. */
    static Journal of(Path project, List<Row> rows) {
        if (rows.isEmpty() || !(rows.get(0).entry() instanceof Entry.Saved first)) {
            throw new IllegalArgumentException("the journal has no beginning");
        }
        Journal journal = new Journal(
                project, History.EMPTY, first.files(), rows.get(0), rows.get(0).written());
        for (Row row : rows) {
            journal = journal.with(row);
        }
        return journal;
    }

    private Journal with(Row row) {
        Entry entry = row.entry();
        boolean isEdit = !(entry instanceof Entry.Saving || entry instanceof Entry.Saved);
        return new Journal(
                project,
                entry.after(history),
                entry instanceof Entry.Saved saved ? saved.files() : files,
                row,
                isEdit ? row.written() : lastEdit);
    }

    boolean hasUnsavedEdits() {
        return !history.unsaved().isEmpty();
    }

    /** Whether a save wrote all these files, and the program ended just before it could note that. */
    boolean wasSavedAs(Fingerprint present) {
        return last.entry().equals(new Entry.Saving(present));
    }
}
