package org.waterloop.desktop.query;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.BorderPane;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.runs.SavedRuns;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.query.QueryLibrary;

/** Report > Query. The tab is built when it is first opened. */
public final class QueryFeature {
    private QueryFeature() {}

    /** Gives the text in the editor. */
    public static StringProperty install(
            Shell shell,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            Clock clock,
            SavedRuns runs,
            ColourCoding colours,
            UserHome home,
            Jobs jobs,
            Dialogs dialogs) {
        QueryModel model = new QueryModel(project, outcome, selection, runs, clock, jobs);
        SavedQueries queries = new SavedQueries(new QueryLibrary(home), jobs, dialogs);
        BorderPane page = new BorderPane();
        page.setMinSize(0, 0);
        BottomTab tab =
                new BottomTab("query-tab", 960, new SimpleStringProperty(Messages.get("query.title")), page, List.of());
        model.inView().bind(page.sceneProperty().isNotNull());
        model.inView()
                .flatMap(inView -> inView ? model.overlay() : null)
                .orElse(Overlay.NONE)
                .subscribe((before, now) -> colours.cover(model, now, () -> model.colourBy.set("")));
        Runnable open = () -> {
            if (page.getCenter() == null) {
                page.setCenter(new QueryView(model, queries, runs, project.model(), selection, dialogs));
            }
            runs.refresh();
            queries.refresh();
            shell.enlargeTabs(0.5);
            shell.tabs().open(tab, model::cancel);
            ((QueryView) page.getCenter()).startTyping();
        };
        shell.commands().add(new Command("query.title", MainMenu.REPORT, 730, open).enabledWhen(project.isOpen()));
        project.onSwitch(() -> shell.tabs().remove(tab));
        shell.tabs().reopenBy(tab.id(), open);
        return model.sql;
    }
}
