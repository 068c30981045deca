package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.ValueBox;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Table;
import org.waterloop.model.ValveType;

/** Above the map: the options of the tool in hand, what it expects, and what has just been done. */
final class ToolBarView extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Board board;
    private final ToolSettings settings;
    private final ObservableValue<Set<ToolOption>> shown;

    ToolBarView(Board board, ToolSettings settings, FilterTool filter) {
        this.board = board;
        this.settings = settings;
        shown = board.map().tool().map(tool -> tool instanceof BoardTool ours ? ours.options() : Set.of());
        Theme.style(this, "drawing");
        setPickOnBounds(false);
        setMinSize(0, 0);

        FlowPane options = Widgets.styled(
                new WrappingRow(
                        option(ToolOption.VALVE_TYPE, "drawing.valveType", valveTypes()),
                        option(ToolOption.DIAMETER, "drawing.diameter", box(ToolOption.DIAMETER)),
                        option(ToolOption.ROUGHNESS, "drawing.roughness", box(ToolOption.ROUGHNESS)),
                        option(ToolOption.NODE_PREFIX, "drawing.nodePrefix", box(ToolOption.NODE_PREFIX)),
                        option(ToolOption.LINK_PREFIX, "drawing.linkPrefix", box(ToolOption.LINK_PREFIX)),
                        option(ToolOption.FILTER, "drawing.filterLabel", filterBox(filter))),
                "card",
                "options");
        Label news = line("drawing-news", board.news().map(Board.News::text));
        board.news().subscribe(now -> news.pseudoClassStateChanged(DANGER, now.refusal()));
        getChildren()
                .addAll(
                        Widgets.shownWhen(options, shown.map(now -> !now.isEmpty())),
                        line("drawing-hint", board.hint()),
                        news);
    }

    /** As wide as its content, and on more lines only in a small window. */
    private static final class WrappingRow extends FlowPane {
        WrappingRow(Node... content) {
            super(content);
            setMaxWidth(USE_PREF_SIZE);
        }

        @Override
        protected double computePrefWidth(double height) {
            double content = this.<Node>getManagedChildren().stream()
                    .mapToDouble(child -> snapSizeX(child.prefWidth(-1)) + getHgap())
                    .sum();
            return snappedLeftInset() + content - getHgap() + snappedRightInset() + 1;
        }
    }

    private static Label line(String id, ObservableValue<String> text) {
        Label label = Widgets.label(text, "card");
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMouseTransparent(true);
        return Widgets.shownWhen(label, label.textProperty().isNotEmpty());
    }

    private Node option(ToolOption option, String key, Node control) {
        Label label = Widgets.label(Messages.get(key), "muted");
        label.setLabelFor(control);
        return Widgets.shownWhen(
                Widgets.styled(new HBox(label, control), "option"), shown.map(now -> now.contains(option)));
    }

    private Node box(ToolOption option) {
        CustomTextField box = new ValueBox();
        box.setId("option-" + option.name().toLowerCase(Locale.ROOT));
        Label unit = Widgets.label("", "unit");
        if (option == ToolOption.DIAMETER || option == ToolOption.ROUGHNESS) {
            Widgets.styled(box, "number").setRight(unit);
        }
        Runnable show = () -> {
            box.setText(settings.text(option));
            unit.setText(settings.unit(option).symbol());
        };
        Runnable commit = () -> {
            if (!box.getText().equals(settings.text(option))) {
                settings.enter(option, box.getText()).ifPresentOrElse(board::refuse, () -> board.tell(""));
                show.run();
            }
        };
        settings.template().subscribe(template -> show.run());
        PendingInput.register(box, commit);
        box.setOnAction(event -> commit.run());
        return box;
    }

    private Node valveTypes() {
        ComboBox<ValveType> types = new ComboBox<>();
        types.setId("option-valve");
        types.getItems().setAll(ValveType.values());
        types.setConverter(Widgets.converter(type -> Terms.of(type.label())));
        settings.template().subscribe(template -> types.setValue(template.valveType()));
        types.valueProperty().subscribe(settings::choose);
        return types;
    }

    private Node filterBox(FilterTool filter) {
        ComboBox<Table<?>> tables = new ComboBox<>();
        tables.getItems().setAll(List.of(Table.LINKS, Table.NODES));
        tables.setConverter(
                Widgets.converter(table -> Messages.get(table.equals(Table.NODES) ? "tables.nodes" : "tables.links")));
        tables.setValue(Table.LINKS);
        TextField box = Widgets.styled(new TextField(), "condition");
        box.setId("option-filter");
        box.promptTextProperty()
                .bind(tables.valueProperty().map(table -> Messages.get("tables.filterPrompt." + table.key())));
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                filter.select(tables.getValue(), box.getText(), event.isShiftDown());
            } else if (event.getCode() == KeyCode.ESCAPE) {
                board.map().use(board.map().standardTool());
            }
        });
        // Later, since the map takes the focus with each new tool, and the box is not showing yet.
        shown.subscribe(now -> {
            if (now.contains(ToolOption.FILTER)) {
                Platform.runLater(box::requestFocus);
            }
        });
        return Widgets.styled(new HBox(tables, box), "option");
    }
}
