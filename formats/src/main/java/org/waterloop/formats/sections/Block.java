package org.waterloop.formats.sections;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Element;
import org.waterloop.model.Options;

/**
 * Entries of one section that belong together.
 *
 * @param ordered whether the model holds their order, so that lines must move when it changes
 * @param tabular whether new lines are set in columns
 */
public record Block(String section, List<Entry> entries, boolean ordered, boolean tabular) {
    public static Block ordered(String section, Stream<Entry> entries) {
        return new Block(section, entries.filter(Block::saysSomething).toList(), true, true);
    }

    public static Block unordered(String section, Stream<Entry> entries) {
        return new Block(section, entries.filter(Block::saysSomething).toList(), false, true);
    }

    /** The same, with single spaces in new lines. */
    public Block inSentences() {
        return new Block(section, entries, ordered, false);
    }

    /** The elements of one kind, each on its own line. */
    public static <K extends Element> Block declaring(
            String section, List<? extends Element> elements, Class<K> kind, Function<K, Phrase> phrase) {
        return ordered(
                section,
                elements.stream()
                        .filter(kind::isInstance)
                        .map(element -> Entry.declaring(element, phrase.apply(kind.cast(element)))));
    }

    /** A section that is one list without names. */
    public static Block whole(String section, Stream<Phrase> phrases) {
        return ordered(section, Stream.of(Entry.of(Entry.WHOLE_SECTION, phrases.toList())))
                .inSentences();
    }

    /** The lines of the title, as far as they would be read as such. */
    public static Block title(String section, Options options) {
        return whole(
                section,
                options.get(Options.TITLE)
                        .lines()
                        .map(Line::of)
                        .filter(line -> line.size() > 0 && !Vocabulary.startsWithBracket(line))
                        .map(line -> Phrase.of(line.text().substring(line.start(0), line.stop(line.size() - 1)))));
    }

    private static boolean saysSomething(Entry entry) {
        return !entry.phrases().isEmpty();
    }
}
