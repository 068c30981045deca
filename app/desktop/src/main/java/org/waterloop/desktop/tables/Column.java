package org.waterloop.desktop.tables;

import java.util.Locale;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Elements;
import org.waterloop.model.Link;

/** A column of a snapshot table. A row is the index of an element in the model. */
sealed interface Column {
    /** Its name in a filter, in any language. */
    String key();

    /** Without a unit. */
    String label();

    String heading();

    String text(Situation situation, int row);

    /** Numbers, shown with a fixed count of decimals. */
    record Numeric(
            Measure measure,
            @Override String label,
            @Override String heading,
            int decimals) implements Column {
        @Override
        public String key() {
            return measure.attribute().key();
        }

        @Override
        public String text(Situation situation, int row) {
            return Numerals.ofUser().fixed(measure.read(situation, row), decimals);
        }
    }

    /** Words. */
    enum Textual implements Column {
        NAME,
        FROM,
        TO,
        STATUS,
        NODE_NAME;

        @Override
        public String key() {
            return this == NODE_NAME ? NAME.key() : name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return Messages.get("tables." + key());
        }

        @Override
        public String heading() {
            return label();
        }

        @Override
        public String text(Situation situation, int row) {
            Elements<Link> links = situation.model().links();
            return switch (this) {
                case NODE_NAME -> situation.model().nodes().get(row).id();
                case NAME -> links.get(row).id();
                case FROM -> links.get(row).from();
                case TO -> links.get(row).to();
                case STATUS ->
                    situation
                            .state(row)
                            .map(state -> Terms.capitalised(Terms.of(state.label())))
                            .orElseGet(() -> Terms.choice(links.get(row).status()));
            };
        }
    }
}
