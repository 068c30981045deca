package org.waterloop.desktop.graphs;

import java.util.List;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.ElementId;

/** What a graph's tab shows. */
sealed interface Content {
    /** There is nothing to draw; the text says what to do about it. */
    record Advice(String text) implements Content {
        static Advice of(String key, Object... arguments) {
            return new Advice(Messages.get(key, arguments));
        }
    }

    /** The data of a graph, gathered in the background, so that drawing it for any moment is quick. */
    non-sealed interface Plot extends Content {
        /** For the head of a printed page. */
        String title();

        Graph draw(Look look);

        /** Those that give this graph again. */
        List<ElementId> elements();
    }

    /** The moment to draw, the colours, and the axes that the user has set. */
    record Look(Situation now, Palette palette, Limits across, Limits up) {}
}
