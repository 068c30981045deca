package org.waterloop.formats.sections;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** A line that starts with keywords and sets options: the one place that says how it is read and written. */
public record Setting(String section, List<String> keywords, Reader reader, Writer writer) {
    /** Reads the words of a row from an index on. */
    @FunctionalInterface
    public interface Reader {
        void read(Row row, int at);
    }

    /** Gives the words after the keywords, or none if no line is needed. */
    @FunctionalInterface
    public interface Writer {
        List<String> write(Options options, Units units);
    }

    /** The keywords are parted by spaces; see {@link Words#matches}. */
    public static Setting of(String section, String keywords, Reader reader, Writer writer) {
        return new Setting(section, List.of(keywords.split(" ", -1)), reader, writer);
    }

    /** An option that is a number, a time, a name, a file or yes or no. */
    public static <V> Setting of(String section, String keywords, Option<V> option) {
        return of(
                section,
                keywords,
                (row, at) -> row.draft().set(option, option.type().javaType().cast(read(option, row, at)), row),
                (options, units) -> options.find(option)
                        .map(value -> write(option, value, units))
                        .orElse(List.of()));
    }

    /** An option with a word for each value that the format knows. */
    public static <V> Setting of(String section, String keywords, Option<V> option, Keywords<V> choices) {
        return of(
                section,
                keywords,
                (row, at) -> {
                    row.draft().set(option, row.choice(at, choices), row);
                    row.endsAt(at + 1);
                },
                (options, units) ->
                        choices.has(options.get(option)) ? List.of(choices.wordFor(options.get(option))) : List.of());
    }

    /** A line that the format allows, and that means nothing here. */
    public static Setting ignored(String section, String keywords) {
        return of(section, keywords, (row, at) -> {}, (options, units) -> List.of());
    }

    /** The same, read in another way. */
    public Setting readBy(Reader other) {
        return new Setting(section, keywords, other, writer);
    }

    private static @Nullable Object read(Option<?> option, Row row, int at) {
        ValueType<?> type = option.type();
        if (type instanceof ValueType.Time) {
            return row.time(at, row.size());
        }
        if (type instanceof ValueType.Text) {
            return row.has(at) ? row.line().from(at) : null;
        }
        row.endsAt(at + 1);
        if (type instanceof ValueType.Decimal) {
            return row.number(at, option.label(), option.dimension());
        }
        if (type instanceof ValueType.Whole) {
            return row.whole(at, option.label());
        }
        if (type instanceof ValueType.Flag) {
            return row.choice(at, Keywords.YES_NO);
        }
        return row.has(at) ? row.word(at) : null;
    }

    private static List<String> write(Option<?> option, Object value, Units units) {
        if (value instanceof Double number) {
            return List.of(Numbers.format(units.fromModel(option.dimension(), number)));
        }
        if (value instanceof Duration time) {
            return List.of(Times.format(time));
        }
        if (value instanceof Boolean flag) {
            return List.of(Keywords.YES_NO.wordFor(flag));
        }
        return Words.canBeWord(value.toString()) ? List.of(Words.quote(value.toString())) : List.of();
    }

    private String key() {
        return Words.fold(String.join(" ", keywords));
    }

    /**
     * Reads the rows of these sections that are not claimed yet, and reports those that are no setting. They are taken
     * in the order of the list and not of the file, since the unit of one may depend on another.
     */
    public static void readAll(List<Setting> settings, Draft draft, String... sections) {
        List<Row> rows = new ArrayList<>();
        for (Row row : draft.rows(sections)) {
            if (row.key() == null) {
                claim(row, settings);
                rows.add(row);
            }
        }
        for (Setting setting : settings) {
            String key = setting.key();
            for (Row row : rows) {
                if (key.equals(row.key()) && setting.section.equals(row.section())) {
                    setting.reader.read(row, setting.keywords.size());
                }
            }
        }
    }

    private static void claim(Row row, List<Setting> settings) {
        Setting best = null;
        for (Setting setting : settings) {
            if (setting.section.equals(row.section())
                    && row.startsWith(setting.keywords)
                    && (best == null || setting.keywords.size() > best.keywords.size())) {
                best = setting;
            }
        }
        if (best != null) {
            row.claim(best.key());
            return;
        }
        List<Setting> known = settings.stream()
                .filter(setting -> setting.section.equals(row.section()))
                .toList();
        List<Setting> near = known.stream()
                .filter(setting -> row.is(0, setting.keywords.get(0)))
                .toList();
        row.error(
                "expected one of {0}, not {1}",
                (near.isEmpty() ? known : near).stream().map(Setting::key).collect(Collectors.joining(", ")),
                row.line().from(0));
    }

    /** A block for each section. A setting that stays at the format's standard never gets a line, as it is no change. */
    public static List<Block> blocks(List<Setting> settings, Options options, Units units) {
        return settings.stream()
                .map(Setting::section)
                .distinct()
                .map(section -> Block.unordered(
                                section,
                                settings.stream()
                                        .filter(setting -> setting.section.equals(section))
                                        .map(setting -> setting.entry(options, units)))
                        .inSentences())
                .toList();
    }

    private Entry entry(Options options, Units units) {
        List<String> words = writer.write(options, units);
        Phrase phrase = Phrase.of(keywords.stream().map(Words::fold).toList()).and(words);
        return Entry.of(key(), words.isEmpty() ? List.of() : List.of(phrase));
    }
}
