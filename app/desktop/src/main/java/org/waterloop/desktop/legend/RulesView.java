package org.waterloop.desktop.legend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Table;

/** The Colour Rules dialog: a line for each rule. */
final class RulesView extends VBox {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final RuleList rules;
    private final Map<RuleRow, Node> lines = new HashMap<>();
    private final VBox list = new VBox(8);

    RulesView(RuleList rules) {
        super(10);
        this.rules = rules;
        Theme.style(this, "legend");
        Label help = Widgets.label(Messages.get("legend.rulesHelp"), "quiet");
        help.setWrapText(true);
        help.setMinHeight(USE_PREF_SIZE);
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setPrefViewportHeight(270);
        Button add = new Button(Messages.get("legend.addRule"), new FontIcon(MaterialDesignP.PLUS));
        add.setId("rule-add");
        add.setOnAction(event -> {
            lineOf(rules.add()).lookup(".filter").requestFocus();
            scroll.applyCss();
            scroll.layout();
            scroll.setVvalue(1);
        });
        setMinWidth(760);
        help.setMaxWidth(720);
        getChildren().addAll(help, scroll, add);
        rules.rows().subscribe(this::show);
        show();
    }

    private void show() {
        lines.keySet().retainAll(rules.rows());
        list.getChildren().setAll(rules.rows().stream().map(this::lineOf).toList());
        if (lines.isEmpty()) {
            list.getChildren().add(new Label(Messages.get("legend.noRules")));
        }
    }

    private Node lineOf(RuleRow row) {
        return lines.computeIfAbsent(row, this::line);
    }

    private Node line(RuleRow row) {
        ComboBox<Table<?>> table = new ComboBox<>(FXCollections.observableArrayList(List.of(Table.NODES, Table.LINKS)));
        table.setConverter(Widgets.converter(one -> Messages.get(one.equals(Table.NODES) ? "map.nodes" : "map.pipes")));
        table.valueProperty().bindBidirectional(row.table);
        table.setMinWidth(USE_PREF_SIZE);
        table.setAccessibleText(Messages.get("legend.appliesTo"));
        TextField filter = Widgets.styled(field(row.filter, "legend.filter"), "filter");
        HBox.setHgrow(filter, Priority.ALWAYS);
        TextField width = field(row.width, "legend.width");
        width.setPrefWidth(100);
        width.setAlignment(Pos.CENTER_RIGHT);
        HBox controls = new HBox(
                6,
                table,
                filter,
                Swatches.of(row.colour.get(), Messages.get("legend.colour"), row.colour::set),
                width,
                Widgets.label("pt", "unit"),
                button("legend.earlier", MaterialDesignA.ARROW_UP, () -> rules.move(row, -1)),
                button("legend.later", MaterialDesignA.ARROW_DOWN, () -> rules.move(row, 1)),
                button(
                        "legend.remove",
                        MaterialDesignC.CLOSE,
                        () -> rules.rows().remove(row)));
        controls.setAlignment(Pos.CENTER_LEFT);
        Label verdict = Widgets.label(row.verdict().map(RuleRow.Verdict::text), "verdict");
        row.verdict()
                .subscribe(
                        now -> verdict.pseudoClassStateChanged(WRONG, now.rule().isEmpty()));
        return new VBox(2, controls, verdict);
    }

    private static TextField field(StringProperty text, String key) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(text);
        field.setPromptText(Messages.get(key));
        field.setAccessibleText(Messages.get(key));
        return field;
    }

    private static Button button(String key, Ikon icon, Runnable action) {
        Button button = Widgets.styled(new Button("", new FontIcon(icon)), "flat", "button-icon");
        button.setAccessibleText(Messages.get(key));
        button.setTooltip(new Tooltip(Messages.get(key)));
        button.setOnAction(event -> {
            action.run();
            button.requestFocus();
        });
        return button;
    }
}
