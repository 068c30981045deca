package org.waterloop.formats.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Document;
import org.waterloop.model.ElementId;

/**
 * Carries the difference between two models over to the files. Both are put into words in the same way, and a line
 * is touched only where the two wordings differ, however the file itself spells it.
 */
public final class Merge {
    private final Revision revision;
    private final Block before;
    private final Block after;
    private final Map<String, List<Row>> claims;
    private final Alignment alignment;
    private final List<String> additions;

    private Merge(Draft present, Block before, Block after, Revision revision, List<String> additions) {
        this.revision = revision;
        this.before = before;
        this.after = after;
        this.additions = additions;
        this.claims = present.claims(after.section());
        this.alignment = Alignment.of(keys(before), keys(after), this::isRenamed);
    }

    /**
     * Notes in the revision what must change.
     *
     * @param old of the model that the draft holds
     * @param wanted with the same blocks
     * @param home gives the file for a section that is not there yet
     */
    public static void apply(
            Draft present, Wording old, Wording wanted, Function<String, Document> home, Revision revision) {
        List<Block> before = old.blocks();
        List<Block> after = wanted.blocks();
        removeLeftovers(present, old, wanted, revision);
        Map<String, List<String>> additions = new HashMap<>();
        for (int index = 0; index < after.size(); index++) {
            Block block = after.get(index);
            if (!block.equals(before.get(index))) {
                List<String> lines = additions.computeIfAbsent(block.section(), section -> new ArrayList<>());
                new Merge(present, before.get(index), block, revision, lines).run();
            }
        }
        for (String section : present.vocabulary().order()) {
            List<String> lines = additions.getOrDefault(section, List.of());
            if (!lines.isEmpty()) {
                SectionEnds.append(present, section, lines, home, revision);
            }
        }
    }

    /** A line that only repeats a default, such as an emitter of 0, is in neither wording, but must go with its element. */
    private static void removeLeftovers(Draft present, Wording old, Wording wanted, Revision revision) {
        Map<String, Set<String>> worded = new HashMap<>();
        for (Wording wording : List.of(old, wanted)) {
            for (Block block : wording.blocks()) {
                worded.computeIfAbsent(block.section(), section -> new HashSet<>())
                        .addAll(keys(block));
            }
        }
        worded.forEach((section, keys) -> {
            for (Row row : present.rows(section)) {
                ElementId subject = row.subject();
                if (subject != null
                        && row.key() != null
                        && !keys.contains(row.key())
                        && !old.kindOf(subject).equals(wanted.kindOf(subject))) {
                    revision.remove(row);
                }
            }
        });
    }

    private static List<String> keys(Block block) {
        return block.entries().stream().map(Entry::key).toList();
    }

    private List<Row> rowsOf(Entry entry) {
        return claims.getOrDefault(entry.key(), List.of());
    }

    /** An entry under another name keeps its lines if it still has at least half of its words. */
    private boolean isRenamed(int from, int to) {
        Entry old = before.entries().get(from);
        Entry entry = after.entries().get(to);
        int same = 0;
        int all = 0;
        for (int row = 0; row < Math.min(old.phrases().size(), entry.phrases().size()); row++) {
            List<String> oldWords = old.phrases().get(row).words();
            List<String> words = entry.phrases().get(row).words();
            all += words.size();
            for (int index = 0; index < Math.min(oldWords.size(), words.size()); index++) {
                same += oldWords.get(index).equals(words.get(index)) ? 1 : 0;
            }
        }
        return rowsOf(entry).isEmpty() && 2 * same >= all;
    }

    private void run() {
        for (int index = 0; index < before.entries().size(); index++) {
            if (alignment.isGone(index)) {
                rowsOf(before.entries().get(index)).forEach(revision::remove);
            }
        }
        EntryPatch patch = new EntryPatch(after);
        List<String> waiting = new ArrayList<>();
        List<Row> previous = List.of();
        List<Row> example =
                before.entries().isEmpty() ? List.of() : rowsOf(before.entries().get(0));
        for (int index = 0; index < after.entries().size(); index++) {
            Entry entry = after.entries().get(index);
            Entry old = alignment.source(index) < 0 ? null : before.entries().get(alignment.source(index));
            List<Row> rows = rowsOf(old == null ? entry : old);
            boolean moved = after.ordered() && old != null && !alignment.stays(index);
            if (!rows.isEmpty() && !moved) {
                if (after.ordered()) {
                    putIn(waiting, previous, rows.get(0));
                }
                if (!entry.equals(old)) {
                    putInPlace(rows, patch.apply(rows, old, entry, example));
                }
                previous = rows;
                example = rows;
            } else if (!entry.equals(old) || !rows.isEmpty()) {
                rows.forEach(revision::remove);
                patch.apply(rows, old, entry, example).forEach(piece -> waiting.add(piece.text()));
            }
        }
        if (after.ordered() && !previous.isEmpty()) {
            putIn(waiting, previous, previous.get(0));
        }
        additions.addAll(waiting);
    }

    /** Puts the waiting lines after the previous rows or, if there are none, before the next. */
    private void putIn(List<String> waiting, List<Row> previous, Row next) {
        if (!waiting.isEmpty()) {
            Row neighbour = previous.isEmpty() ? next : previous.get(previous.size() - 1);
            int after = neighbour.line().number() - (previous.isEmpty() ? 1 : 0);
            revision.insert(neighbour.document(), after, waiting);
            waiting.clear();
        }
    }

    private void putInPlace(List<Row> rows, List<EntryPatch.Piece> pieces) {
        rows.forEach(revision::remove);
        List<String> waiting = new ArrayList<>();
        List<Row> previous = List.of();
        for (EntryPatch.Piece piece : pieces) {
            Row place = piece.place();
            if (place == null) {
                waiting.add(piece.text());
            } else {
                putIn(waiting, previous, place);
                revision.replace(place.document(), place.line(), piece.text());
                previous = List.of(place);
            }
        }
        putIn(waiting, previous, rows.get(0));
    }
}
