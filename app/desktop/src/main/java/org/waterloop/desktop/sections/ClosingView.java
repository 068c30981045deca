package org.waterloop.desktop.sections;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.IsolationValve;

/** Beside the table: the valves to close for the selected element, each with a tick that lets it fail. */
final class ClosingView extends ScrollPane {
    private final Closing closing;
    private final VBox content = Widgets.styled(new VBox(), "closing");

    ClosingView(Closing closing) {
        this.closing = closing;
        Theme.style(this, "sections");
        setId("sections-closing");
        setFitToWidth(true);
        setContent(content);
        Offer.register(this, () -> closing.plan().getValue().orElseThrow().printable());
        Offer.setApartFromRun(this);
        closing.plan()
                .subscribe(plan ->
                        content.getChildren().setAll(plan.map(this::lines).orElse(List.of())));
    }

    private List<Node> lines(Closing.Plan plan) {
        List<Node> lines =
                new ArrayList<>(List.of(text(plan.title(), "closing-title"), text(plan.consequence(), "consequence")));
        plan.failing().forEach(valve -> lines.add(row(plan, valve, true)));
        plan.shutdown().toClose().forEach(valve -> lines.add(row(plan, valve, false)));
        if (!plan.spared().isEmpty()) {
            lines.add(text(plan.spared(), "muted"));
        }
        return lines;
    }

    private Node row(Closing.Plan plan, IsolationValve valve, boolean fails) {
        CheckBox box = new CheckBox(Messages.get("sections.fails"));
        box.setSelected(fails);
        box.setUserData(valve);
        box.setMinWidth(USE_PREF_SIZE);
        box.setAccessibleText(valve.id() + " " + box.getText());
        box.setOnAction(event -> {
            closing.setFailing(valve, box.isSelected());
            // The rows are new, and the keyboard stays with its valve.
            content.lookupAll(".check-box").stream()
                    .filter(other -> valve.equals(other.getUserData()))
                    .forEach(Node::requestFocus);
        });
        return new HBox(text(plan.describe(valve), fails ? "failing" : "valve"), Widgets.spring(), box);
    }

    private static Label text(String text, String styleClass) {
        Label label = Widgets.label(text, styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
