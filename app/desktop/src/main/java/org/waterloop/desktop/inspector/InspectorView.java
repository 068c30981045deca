package org.waterloop.desktop.inspector;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The name, the fields of daily use, the results, and below them the folded sections. */
final class InspectorView extends ScrollPane {
    private final Label name = Widgets.label("", "element-name");
    private final VBox main = Widgets.styled(new VBox(), "rows");
    private final VBox folds = new VBox();

    /** A section that the user has opened stays open for the next element. */
    private final Set<String> opened = new HashSet<>();

    InspectorView(Inspector inspector, ResultsView results) {
        Theme.style(this, "inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        name.setId("element-name");
        VBox top = Widgets.styled(
                new VBox(
                        name,
                        Widgets.label(inspector.subtitle(), "muted"),
                        Widgets.label(Messages.get("inspector.input"), "caption"),
                        main),
                "block");
        Label hint = Widgets.label(Messages.get("inspector.nothing"), "hint");
        hint.setWrapText(true);
        VBox content = new VBox(top, results, folds);
        inspector.form().subscribe(form -> {
            form.ifPresent(this::show);
            setContent(form.isPresent() ? content : hint);
        });
    }

    void focusFirstField() {
        Node first = main.lookup(".value-editor");
        if (first != null) {
            first.requestFocus();
        }
    }

    private void show(Inspector.Form form) {
        name.setText(form.sheet().element().name());
        main.getChildren().setAll(rows(form, form.sheet().main()));
        folds.getChildren()
                .setAll(form.sheet().folds().stream()
                        .map(fold -> fold(form, fold))
                        .toList());
    }

    private Node fold(Inspector.Form form, Sheet.Fold fold) {
        VBox rows = Widgets.styled(new VBox(), "rows");
        TitledPane pane = new TitledPane(fold.title(), rows);
        pane.setAnimated(false);
        pane.setExpanded(opened.contains(fold.title()));
        pane.expandedProperty().subscribe(expanded -> {
            if (!expanded) {
                opened.remove(fold.title());
                return;
            }
            opened.add(fold.title());
            if (rows.getChildren().isEmpty()) {
                rows.getChildren().setAll(rows(form, fold.slots()));
            }
        });
        return pane;
    }

    private static List<Node> rows(Inspector.Form form, List<FieldSlot<?>> slots) {
        return slots.stream().map(slot -> Editors.row(form.input(slot))).toList();
    }
}
