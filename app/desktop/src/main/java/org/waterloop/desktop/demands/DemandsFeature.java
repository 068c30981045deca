package org.waterloop.desktop.demands;

import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Table;

/** Edit > Groups and Demand Points, with a tab for each. */
public final class DemandsFeature {
    private DemandsFeature() {}

    public static void install(EditorWindows windows, Selection selection, Jobs jobs, Dialogs dialogs) {
        windows.add("demands.edit", 515, subject -> subject.isIn(Table.GROUPS::equals), (desk, showing) -> {
            Tab groups = new Tab(Messages.get("demands.groups"), new GroupsView(new GroupList(desk, selection)));
            Tab points = new Tab(
                    Messages.get("demands.points"), new ImportView(new PointImport(desk, jobs, dialogs), selection));
            points.setId("demands-points-tab");
            TabPane tabs = new TabPane(groups, points);
            tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
            desk.onReveal(subject -> tabs.getSelectionModel().select(groups));
            return Widgets.styled(tabs, "shelf");
        });
    }
}
