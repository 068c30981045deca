package org.waterloop.desktop.notes;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Node;

/** The Notes tab, which is there from when it is asked for. */
public final class NotesFeature {
    private NotesFeature() {}

    public static void install(
            Shell shell, OpenProject project, Selection selection, EditorWindows editors, Jobs jobs) {
        NoteList list = new NoteList(project, jobs);
        NotesView view = new NotesView(list, project, selection, element -> {
            Element found = project.model().getValue().find(element).orElse(null);
            if (found instanceof IsolationValve valve) {
                selection.reveal(ElementId.link(valve.link()));
            } else if (found instanceof Link || found instanceof Node) {
                selection.reveal(element);
            } else {
                editors.open(new Subject.Named(element));
            }
        });
        list.showWhen(view.sceneProperty().isNotNull());
        BottomTab tab =
                new BottomTab("notes-tab", 890, new SimpleStringProperty(Messages.get("notes.show")), view, List.of());
        Runnable open = () -> shell.tabs().open(tab, () -> {});
        shell.tabs().reopenBy(tab.id(), open);
        shell.commands().add(new Command("notes.show", MainMenu.REPORT, 905, open).enabledWhen(project.isOpen()));
    }
}
