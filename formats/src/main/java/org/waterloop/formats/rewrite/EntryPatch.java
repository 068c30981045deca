package org.waterloop.formats.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Works out the new lines of one entry from its present ones. */
final class EntryPatch {
    /**
     * One line of the result.
     *
     * @param place the row whose place it takes; null if it must be put in
     */
    record Piece(@Nullable Row place, String text) {}

    private final Block block;

    /** By indentation, then by column; for new lines that have no neighbour to follow. */
    private final Map<Boolean, List<Integer>> widths = new HashMap<>();

    EntryPatch(Block block) {
        this.block = block;
    }

    /**
     * The lines of the entry, in order.
     *
     * @param example the rows of a neighbouring entry, whose layout new lines follow
     */
    List<Piece> apply(List<Row> rows, @Nullable Entry before, Entry after, List<Row> example) {
        // With a line too many or too few, as for an option that is given twice, none can be matched with its meaning.
        List<Phrase> old = before != null && before.phrases().size() == rows.size() ? before.phrases() : null;
        List<Phrase> wanted = after.phrases();
        Alignment alignment = old == null ? null : Alignment.of(old, wanted, (from, to) -> true);
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < wanted.size(); index++) {
            Phrase phrase = wanted.get(index);
            int source = alignment == null ? index : alignment.source(index);
            if (source < 0 || source >= rows.size()) {
                pieces.add(new Piece(null, fresh(phrase, index, rows.size() > 1 ? rows : example)));
            } else {
                Row row = rows.get(source);
                String text = LinePatch.apply(row.line(), old == null ? null : old.get(source), phrase);
                pieces.add(new Piece(alignment == null || alignment.stays(index) ? row : null, text));
            }
        }
        if (after.comment() != null) {
            setComment(pieces, after.comment());
        }
        pieces.forEach(piece -> refuseUnwritable(piece.text()));
        return pieces;
    }

    private static void setComment(List<Piece> pieces, String comment) {
        int first = 0;
        while (first < pieces.size()
                && Line.of(pieces.get(first).text()).comment().isEmpty()) {
            first++;
        }
        int from = first == pieces.size() ? 0 : first;
        for (int index = from; index < (comment.isEmpty() ? pieces.size() : from + 1); index++) {
            Piece piece = pieces.get(index);
            pieces.set(index, new Piece(piece.place(), LinePatch.withComment(piece.text(), comment)));
        }
    }

    private void refuseUnwritable(String text) {
        if (text.contains(Numbers.UNWRITABLE)) {
            throw new ProblemException(Problem.error(
                    "a number is missing at the question mark in this line for [{0}]: {1}",
                    block.section(), Words.trim(text.replace(Numbers.UNWRITABLE, "?"))));
        }
    }

    private String fresh(Phrase phrase, int index, List<Row> example) {
        String text;
        if (!block.tabular()) {
            text = String.join(" ", phrase.words());
        } else if (example.size() > (phrase.indented() ? 1 : 0)) {
            text = LinePatch.like(
                    example.get(Math.min(index, example.size() - 1)).line(), phrase.words());
        } else {
            text = inColumns(phrase);
        }
        return phrase.comment() == null ? text : LinePatch.withComment(text, phrase.comment());
    }

    private String inColumns(Phrase phrase) {
        List<Integer> columns = widths.computeIfAbsent(phrase.indented(), this::measure);
        StringBuilder text = new StringBuilder(phrase.indented() ? "  " : "");
        for (int index = 0; index < phrase.words().size(); index++) {
            String word = phrase.words().get(index);
            text.append(word).append(" ".repeat(columns.get(index) - word.length() + 2));
        }
        return text.toString().stripTrailing();
    }

    private List<Integer> measure(boolean indented) {
        List<Integer> columns = new ArrayList<>();
        for (Entry entry : block.entries()) {
            for (Phrase phrase : entry.phrases()) {
                for (int index = 0;
                        phrase.indented() == indented && index < phrase.words().size();
                        index++) {
                    if (index == columns.size()) {
                        columns.add(0);
                    }
                    columns.set(
                            index,
                            Math.max(
                                    columns.get(index),
                                    phrase.words().get(index).length()));
                }
            }
        }
        return columns;
    }
}
