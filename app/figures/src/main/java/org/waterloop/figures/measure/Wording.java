package org.waterloop.figures.measure;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Message;

/**
 * The language and the numerals in which measures are put into words.
 *
 * @param translation from an English word or template
 */
public record Wording(Numerals numerals, UnaryOperator<String> translation) {
    public static final Wording ENGLISH = new Wording(new Numerals(Locale.ROOT), english -> english);

    /** For where there is no window. It has the sentences, but not the labels of fields. */
    public static Wording in(Locale language) {
        Map<String, String> sentences = Sentences.in(language.getLanguage());
        return new Wording(new Numerals(language), english -> sentences.getOrDefault(english, english));
    }

    public String of(String template, Object... arguments) {
        return Message.of(translation.apply(template), arguments).text();
    }

    /** Calls the quality after what was calculated. */
    public String label(Measure measure, Situation situation) {
        String label = measure.attribute().label();
        if (!Measures.isQuality(measure)) {
            return of(label);
        }
        return switch (situation.quality()) {
            case AGE -> of("Water age");
            case TRACE -> of("Traced water");
            case NONE, CHEMICAL -> of(label);
        };
    }

    /** Adds to a label that it is a difference, if the map shows one. */
    public String onMap(String label, Measure measure, Situation situation) {
        return situation.showsDifferenceOf(measure) ? of("{0}, difference", label) : label;
    }

    /** Such as "Pressure (m)". */
    public String heading(Measure measure, Situation situation) {
        String symbol = measure.unit(situation).symbol();
        return onMap(label(measure, situation), measure, situation) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
    }
}
