package org.waterloop.desktop.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.widget.Widgets;

/** A study in the window. Closing its tab stops a run, and keeps what was found. */
public final class StudyTab<R> {
    private final StudyModel<R> model;
    private final Shell shell;
    private final StudyView view;
    private final BottomTab tab;
    private final List<Runnable> closeListeners = new ArrayList<>();
    private final List<Property<?>> kept = new ArrayList<>();
    private final BooleanProperty showing = new SimpleBooleanProperty();
    final BooleanProperty onMap = new SimpleBooleanProperty(true);

    StudyTab(StudyModel<R> model, int place, Shell shell, OpenProject project, Selection selection) {
        this.model = model;
        this.shell = shell;
        view = new StudyView(model, selection, project.model(), onMap);
        tab = new BottomTab(
                model.key() + "-tab", 1000 + place, new SimpleStringProperty(model.title()), view, List.of());
        showing.bind(view.sceneProperty().isNotNull());
        model.answer().subscribe((before, now) -> onMap.set(true));
        project.onSwitch(() -> shell.tabs().remove(tab));
        shell.tabs().reopenBy(tab.id(), this::open);
        keep(onMap, view.folded);
    }

    public StudyModel<R> model() {
        return model;
    }

    /** In front below the map, or in a window of its own. */
    public BooleanExpression isShowing() {
        return showing;
    }

    public void open() {
        shell.enlargeTabs(0.45);
        shell.tabs().open(tab, () -> {
            model.cancel();
            closeListeners.forEach(Runnable::run);
        });
    }

    public void onClosed(Runnable listener) {
        closeListeners.add(listener);
    }

    /** State beside the form and the answer that a change of language or theme must not cost. */
    public void keep(Property<?>... state) {
        kept.addAll(List.of(state));
    }

    @SuppressWarnings("unchecked") // The other is this tab in another window, so it was made by the same code.
    void takeOver(StudyTab<?> other) {
        model.takeOver((StudyModel<R>) other.model);
        for (int place = 0; place < kept.size(); place++) {
            ((Property<Object>) kept.get(place)).setValue(other.kept.get(place).getValue());
        }
    }

    /** A view beside the table, such as a chart, or none. */
    public void setSide(Optional<Node> side) {
        setSide(side, 0.57);
    }

    /** The same, where the table starts with this share of the width. */
    public void setSide(Optional<Node> side, double tableShare) {
        view.setSide(side, tableShare);
    }

    /** Puts a command in its menu, and above the table as a link with this text, which shows while it is enabled. */
    public void addAction(Command command, String text) {
        shell.commands().add(command);
        Hyperlink link = Widgets.link(text, () -> shell.commands().run(command));
        link.setId(command.id() + "-link");
        addControl(Widgets.shownWhen(link, command.enabled()));
    }

    /** Input that is no setting, such as a list of files, above the form. */
    public void addToForm(Node input) {
        addToForm(0, input);
    }

    /** The same, after the first so many lines of the form. */
    public void addToForm(int line, Node input) {
        view.addToForm(line, input);
    }

    /** Any other small control above the table. */
    public void addControl(Node control) {
        view.addAction(control);
    }
}
