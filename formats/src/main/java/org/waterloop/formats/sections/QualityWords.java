package org.waterloop.formats.sections;

import java.util.List;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;

/** The words that choose the water quality calculation: NONE, AGE, TRACE and a node, or a substance and its unit. */
public final class QualityWords {
    private static final Keywords<QualityKind> KINDS =
            Keywords.ofNames(QualityKind.values()).and("CHEM", QualityKind.CHEMICAL);

    private QualityWords() {}

    public static void read(Row row, int at) {
        Draft draft = row.draft();
        QualityKind kind = row.has(at) ? KINDS.find(row.word(at)) : QualityKind.NONE;
        draft.set(Options.QUALITY, kind == null ? QualityKind.CHEMICAL : kind, row);
        if (kind == null) {
            draft.set(Options.CHEMICAL_NAME, row.word(at), row);
        }
        if (kind == QualityKind.TRACE && row.has(at + 1)) {
            Node node = draft.nodes().find(row.word(at + 1));
            draft.set(Options.TRACE_NODE, node == null ? row.word(at + 1) : node.id(), row);
        } else if (row.has(at + 1)) {
            draft.set(Options.CHEMICAL_UNIT, row.word(at + 1), row);
        }
        // EPANET 2.2 writes CHEMICAL, the substance and the unit.
        if (kind == QualityKind.CHEMICAL && row.has(at + 2)) {
            draft.set(Options.CHEMICAL_NAME, row.word(at + 1), row);
            draft.set(Options.CHEMICAL_UNIT, row.word(at + 2), row);
        } else if (kind != QualityKind.TRACE) {
            row.endsAt(at + 2);
        }
    }

    /** The unit is left out where it is the usual one of the format and nothing is measured in it. */
    public static List<String> of(Options options, String usualUnit) {
        QualityKind kind = options.get(Options.QUALITY);
        String name = options.get(Options.CHEMICAL_NAME);
        String unit = options.get(Options.CHEMICAL_UNIT);
        boolean named = kind == QualityKind.CHEMICAL && KINDS.find(name) == null && Words.canBeWord(name);
        Phrase phrase = Phrase.of(named ? Words.quote(name) : kind.name());
        if (kind == QualityKind.TRACE) {
            return phrase.andName(options.find(Options.TRACE_NODE).orElse(null)).words();
        }
        boolean needed = Words.canBeWord(unit) && (kind == QualityKind.CHEMICAL || !unit.equals(usualUnit));
        return phrase.andName(needed ? unit : null).words();
    }
}
