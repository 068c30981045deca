package org.waterloop.desktop.inspector;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.field.DemandFields;

/** The name, the fields of daily use, the results, and below them the folded sections. */
final class InspectorView extends ScrollPane {
    private final Inspector inspector;
    private final FlowPane groups = Widgets.styled(new FlowPane(), "groups");
    private final VBox identity = Widgets.styled(new VBox(), "rows");
    private final VBox main = Widgets.styled(new VBox(), "rows");
    private final VBox folds = new VBox();

    /** A section that the user has opened stays open for the next element. */
    private final Set<String> opened = new HashSet<>();

    /** Where the keyboard was before a command brought it here, and where Escape takes it. */
    private @Nullable Node origin;

    InspectorView(Inspector inspector, ResultsView results) {
        this.inspector = inspector;
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && origin != null) {
                origin.requestFocus();
            }
        });
        Theme.style(this, "inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        Label name = Widgets.label(inspector.title(), "element-name");
        inspector.groups().subscribe(this::showGroups);
        name.setId("element-name");
        VBox top = Widgets.styled(
                new VBox(
                        name,
                        Widgets.label(inspector.subtitle(), "muted"),
                        groups,
                        Widgets.label(Messages.get("inspector.input"), "caption"),
                        Widgets.styled(new VBox(identity, main), "rows")),
                "block");
        Label hint = Widgets.label(Messages.get("inspector.nothing"), "hint");
        hint.setWrapText(true);
        Widgets.shownWhen(
                results,
                inspector
                        .groups()
                        .map(all -> !all.isEmpty() && all.get(0).elements().size() == 1));
        VBox content = new VBox(top, results, folds);
        inspector.form().subscribe(form -> {
            form.ifPresent(this::show);
            setContent(form.isPresent() ? content : hint);
        });
    }

    void focusFirstField() {
        rememberOrigin();
        focus(main, ".value-editor");
    }

    void focusName() {
        rememberOrigin();
        focus(identity, "#field-name");
    }

    private void rememberOrigin() {
        if (getScene() != null && !isFocusWithin()) {
            origin = getScene().getFocusOwner();
        }
    }

    private static void focus(Node part, String selector) {
        Node field = part.lookup(selector);
        if (field != null) {
            field.requestFocus();
        }
    }

    private void showGroups(List<Group> all) {
        groups.getChildren()
                .setAll(all.stream()
                        .filter(group -> all.size() > 1)
                        .map(group -> Widgets.link(group.title(), () -> inspector.show(group)))
                        .toList());
        groups.setManaged(all.size() > 1);
    }

    /** The keyboard stays at its field when a new name or kind gives a new form. */
    private void keepFocus() {
        Node owner = isFocusWithin() ? getScene().getFocusOwner() : null;
        if (owner != null && owner.getId() != null) {
            Platform.runLater(() -> {
                if (owner.getScene() == null) {
                    applyCss();
                    requestFocus();
                    focus(this, "#" + owner.getId());
                }
            });
        }
    }

    private void show(Inspector.Form form) {
        keepFocus();
        identity.getChildren().setAll(rows(form, form.identity()));
        main.getChildren().setAll(rows(form, form.sheet().main()));
        if (form.inputs().containsKey(DemandFields.of(0).average().key())) {
            main.getChildren()
                    .add(link(
                            "inspector.addCategory",
                            () -> inspector.categories().add()));
        }
        folds.getChildren()
                .setAll(form.sheet().folds().stream()
                        .map(fold -> fold(form, fold))
                        .toList());
    }

    private Node fold(Inspector.Form form, Sheet.Fold fold) {
        VBox rows = Widgets.styled(new VBox(), "rows");
        TitledPane pane = new TitledPane(fold.title(), rows);
        pane.setAnimated(false);
        pane.setExpanded(opened.contains(fold.title())
                || fold.slots().stream()
                        .map(form::input)
                        .anyMatch(input -> !input.caution().getValue().isEmpty()
                                || input.departure().getValue().isPresent()));
        pane.expandedProperty().subscribe(expanded -> {
            if (!expanded) {
                opened.remove(fold.title());
                return;
            }
            opened.add(fold.title());
            if (rows.getChildren().isEmpty()) {
                rows.getChildren().setAll(rows(form, fold.slots()));
                fold.category()
                        .ifPresent(category -> rows.getChildren()
                                .add(link(
                                        "inspector.removeCategory",
                                        () -> inspector.categories().remove(category))));
            }
        });
        return pane;
    }

    private static Node link(String key, Runnable action) {
        Hyperlink link = Widgets.link(Messages.get(key), action);
        link.setId(key.replace('.', '-'));
        return link;
    }

    private static List<Node> rows(Inspector.Form form, List<? extends Slot<?>> slots) {
        return slots.stream().map(slot -> Editors.row(form.input(slot))).toList();
    }
}
