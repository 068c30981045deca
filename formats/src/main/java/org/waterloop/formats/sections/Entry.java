package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.Pattern;

/**
 * The lines of a section that say one thing: a pipe, a pattern, an option.
 *
 * @param key by which the reader {@linkplain Row#claim claims} those lines
 * @param comment of the whole, which is the first on any of its lines; null if the model does not hold it
 */
public record Entry(
        String key, List<Phrase> phrases, @Nullable String comment) {
    /** The key of a section that is one list without names, such as the controls. */
    public static final String WHOLE_SECTION = "";

    private static final int FACTORS_ON_A_LINE = 8;

    public static Entry of(String key, Phrase phrase) {
        return of(key, List.of(phrase));
    }

    public static Entry of(String key, List<Phrase> phrases) {
        return new Entry(key, phrases, null);
    }

    /** The lines that declare an element, and so carry its comment. */
    public static Entry declaring(Element element, List<Phrase> phrases) {
        return new Entry(element.id(), phrases, Words.oneLine(element.remarks().comment()));
    }

    public static Entry declaring(Element element, Phrase phrase) {
        return declaring(element, List.of(phrase));
    }

    /** A pattern, with as many factors on each line as its present rows have. */
    public static Entry declaring(Pattern pattern, String name, List<Row> present) {
        List<String> factors = pattern.factors().stream().map(Numbers::format).toList();
        List<Phrase> phrases = new ArrayList<>();
        int usual = present.size() > 1 ? Math.max(1, present.get(0).size() - 1) : FACTORS_ON_A_LINE;
        int from = 0;
        do {
            int index = phrases.size();
            int room = index < present.size() ? present.get(index).size() - 1 : usual;
            int to = Math.min(factors.size(), from + (index == present.size() - 1 ? Math.max(room, usual) : room));
            phrases.add(Phrase.of(name).and(factors.subList(from, to)));
            from = to;
        } while (from < factors.size());
        return declaring(pattern, phrases);
    }
}
