package org.waterloop.desktop.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Table;

/** The filter of the tables, for use outside them. */
public final class ElementFilter {
    private ElementFilter() {}

    /** The nodes or links that pass. Throws a {@link ProblemException} that says what cannot be understood. */
    public static List<ElementId> matching(String text, Table<?> table, Situation situation) {
        Filter.Condition condition =
                Filter.parse(text, Columns.of(table, situation), Columns.offered(table, situation));
        Elements<?> elements = situation.model().all(table);
        return IntStream.range(0, elements.size())
                .filter(row -> condition.holds(situation, row))
                .mapToObj(row -> new ElementId(table, elements.get(row).id()))
                .toList();
    }
}
