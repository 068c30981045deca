package org.waterloop.desktop.patterns;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfView;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Pattern;

/** Edit > Demand Patterns and Edit > Concentration Patterns. */
public final class PatternsFeature {
    private PatternsFeature() {}

    public static void install(EditorWindows windows, Selection selection) {
        add(windows, "patterns.demand", 510, Patterns.OF_DEMAND, selection);
        add(windows, "patterns.concentration", 520, Patterns.OF_CONCENTRATION, selection);
    }

    private static void add(EditorWindows windows, String key, int place, List<Kind> kinds, Selection selection) {
        windows.add(
                key,
                place,
                subject -> kinds.stream().anyMatch(kind -> subject.isIn(kind.table()::equals)),
                (desk, showing) -> view(new Patterns(desk, kinds), selection));
    }

    private static Region view(Patterns patterns, Selection selection) {
        ObservableValue<Shelf.Page> page = patterns.shelf().page();
        HBox settings = Parts.row(
                Widgets.shownWhen(Editors.row(patterns.step()), page.map(Patterns::followsStep)),
                Widgets.label(page.map(Patterns::summary), "muted"),
                Widgets.spring(),
                Widgets.shownWhen(
                        Parts.button("patterns.normalise", patterns::scaleToMeanOfOne),
                        page.map(now -> now.chosen().orElse(null) instanceof Pattern)));
        return new ShelfView(patterns.shelf(), selection, settings, patterns.grid(), PatternCharts::of);
    }
}
