package org.waterloop.desktop.options;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;

/** Pages of options in a window beside the main one. Each value is an edit of its own, so there is no OK or Cancel. */
public final class OptionsDialog {
    private final OpenProject project;
    private final Dialogs dialogs;
    private final String title;
    private final List<Page> pages;
    private final String hint;
    private Optional<Dialogs.Answer<BooleanSupplier>> action = Optional.empty();
    private @Nullable TabPane tabs;

    public OptionsDialog(OpenProject project, Dialogs dialogs, String title, List<Page> pages, String hint) {
        this.project = project;
        this.dialogs = dialogs;
        this.title = title;
        this.pages = pages;
        this.hint = hint;
        project.onSwitch(this::close);
    }

    /** Adds a button that closes the window and runs a command, unless a value stands refused. */
    public OptionsDialog leadingTo(Command command, Commands commands) {
        action = Optional.of(new Dialogs.Answer<>(
                () -> {
                    boolean ready = commit() && command.enabled().getValue();
                    if (ready) {
                        commands.run(command);
                    }
                    return ready;
                },
                command.title().getValue()));
        return this;
    }

    /** Brings the window to the front if it is open already. */
    public void show(int page) {
        Optional<Window> open = window();
        TabPane shown = tabs != null && open.isPresent() ? tabs : new TabPane();
        tabs = shown;
        open.ifPresentOrElse(
                Window::requestFocus,
                () -> action.ifPresentOrElse(
                        button -> dialogs.show(title, fill(shown), button), () -> dialogs.show(title, fill(shown))));
        shown.getSelectionModel().select(page);
    }

    /** Takes a half-typed value, and tells whether no value stands refused. */
    private boolean commit() {
        window().ifPresent(window -> PendingInput.commitIn(window.getScene()));
        return tabs == null || tabs.lookupAll(".refusal").stream().noneMatch(Node::isVisible);
    }

    private void close() {
        window().ifPresent(Window::hide);
        tabs = null;
    }

    private Optional<Window> window() {
        return Optional.ofNullable(tabs)
                .map(Node::getScene)
                .map(Scene::getWindow)
                .filter(Window::isShowing);
    }

    private Node fill(TabPane pane) {
        ObservableValue<Boolean> showing = pane.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        // The project lets go of the form when its window closes.
        ObservableValue<Model> model = project.model().when(showing);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Page page : pages) {
            VBox rows = Widgets.styled(new VBox(), "rows");
            for (Page.Line line : page.lines()) {
                Input<?> input = new Input<>(line.slot(), project);
                Node row = Widgets.shownWhen(
                        Editors.row(input), model.map(now -> line.matters().test(now.options())));
                rows.getChildren().add(row);
                model.subscribe(now -> input.refresh());
                project.overridden().when(showing).subscribe((before, now) -> input.refresh());
                row.visibleProperty().subscribe(input::forgetRefusal);
            }
            ScrollPane scroll = new ScrollPane(rows);
            scroll.setFitToWidth(true);
            Tab tab = new Tab(page.title());
            // Styling the controls of all pages at once would hold up the window.
            tab.selectedProperty().subscribe(selected -> {
                if (selected) {
                    tab.setContent(scroll);
                }
            });
            pane.getTabs().add(tab);
        }
        int longest = pages.stream().mapToInt(page -> page.lines().size()).max().orElse(0);
        pane.setPrefHeight(Math.min(520, 70 + 35 * longest));
        VBox content = new VBox(pane, Widgets.label(hint, "muted"));
        Theme.style(content, "options");
        content.setOnKeyPressed(this::undoOrRedo);
        return content;
    }

    private void undoOrRedo(KeyEvent event) {
        if (event.isShortcutDown() && project.isEditable().get()) {
            if (event.getCode() == KeyCode.Z) {
                project.undo();
            } else if (event.getCode() == KeyCode.Y) {
                project.redo();
            }
        }
    }
}
