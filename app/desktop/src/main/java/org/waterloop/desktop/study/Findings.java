package org.waterloop.desktop.study;

import java.util.List;

/**
 * An answer as the tab shows it.
 *
 * @param verdict a sentence or two
 * @param tables the user chooses between them if there are several
 */
public record Findings(Tone tone, String verdict, List<ResultTable<?>> tables) {
    /** The colour of the mark before the verdict. */
    public enum Tone {
        NEUTRAL,
        GOOD,
        DOUBTFUL,
        BAD
    }

    public Findings {
        tables = List.copyOf(tables);
    }

    public static Findings of(Tone tone, String verdict, ResultTable<?>... tables) {
        return new Findings(tone, verdict, List.of(tables));
    }
}
