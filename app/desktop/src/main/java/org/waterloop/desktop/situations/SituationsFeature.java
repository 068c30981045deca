package org.waterloop.desktop.situations;

import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.Table;

/** Edit > Operation > Change Situations. */
public final class SituationsFeature {
    private SituationsFeature() {}

    public static void install(EditorWindows windows, Selection selection) {
        windows.add("situations.edit", 545, subject -> subject.isIn(Table.SITUATIONS::equals), (desk, showing) -> {
            Situations situations = new Situations(desk);
            return new SituationsView(situations, new NewValues(situations, selection));
        });
    }
}
