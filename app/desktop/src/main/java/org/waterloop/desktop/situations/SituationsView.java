package org.waterloop.desktop.situations;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.RowTable;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfSlots;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;

/** The situations and the options of their run at the left; at the right the chosen one with its new values. */
final class SituationsView extends HBox {
    /** A line stands above these in the menu of changes. */
    private static final Set<NewValue.Kind> STARTS_SECTION = Set.of(
            NewValue.Kind.OPEN,
            NewValue.Kind.LENGTH,
            NewValue.Kind.SPEED,
            NewValue.Kind.SOURCE,
            NewValue.Kind.CONTROL_SET_ON);

    private final Situations situations;
    private final Shelf shelf;
    private final ObservableValue<Boolean> none;
    private final ObservableValue<Boolean> inSequence;

    SituationsView(Situations situations, NewValues values) {
        this.situations = situations;
        shelf = situations.shelf();
        none = shelf.page().map(page -> page.chosen().isEmpty());
        inSequence = shelf.page().map(page -> page.model().options().get(Options.IN_SEQUENCE));
        VBox list = Parts.column(
                1,
                tools(),
                table(),
                Editors.row(situations.option(Options.IN_SEQUENCE)),
                Widgets.shownWhen(Editors.row(situations.option(Options.SITUATIONS_FIRST)), inSequence),
                Editors.row(situations.option(Options.ALL_POINTS_OFF)),
                Editors.row(situations.option(Options.ALL_CONTROLS_OFF)));
        VBox details = details(values);
        details.disableProperty().bind(none);
        getStyleClass().addAll("editor", "situations");
        getChildren().addAll(Widgets.styled(list, "order"), Parts.wide(details));
    }

    private HBox tools() {
        List<Button> tools = List.of(
                Parts.tool("situations.insert", MaterialDesignT.TABLE_ROW_PLUS_BEFORE, situations::insert),
                Parts.tool("library.duplicate", MaterialDesignC.CONTENT_COPY, situations::duplicate),
                Parts.tool("controls.up", MaterialDesignA.ARROW_UP, () -> situations.move(-1)),
                Parts.tool("controls.down", MaterialDesignA.ARROW_DOWN, () -> situations.move(1)),
                Parts.tool("library.remove", MaterialDesignT.TRASH_CAN_OUTLINE, shelf::remove));
        tools.forEach(tool -> tool.disableProperty().bind(none));
        HBox bar = Parts.row(Parts.button("library.add", situations::add));
        bar.getChildren().addAll(tools);
        return bar;
    }

    private RowTable<Situations.Row> table() {
        RowTable<Situations.Row> table = new RowTable<>("situations-table", "situations.table.empty");
        table.text("library.name", 120, Situations.Row::name);
        table.number("situations.time", 80, Situations.Row::when);
        table.number("situations.factorShort", 80, Situations.Row::factor);
        table.number("situations.stepShort", 60, Situations.Row::step);
        table.number("situations.valueCount", 90, row -> Numerals.ofUser().count(row.values()));
        table.onChoice(shelf::choose);
        table.onKey("Delete", shelf::remove);
        table.onKey("Insert", situations::insert);
        table.onKey("Alt+Up", () -> situations.move(-1));
        table.onKey("Alt+Down", () -> situations.move(1));
        shelf.page().subscribe(page -> table.show(situations.rows(), page.index()));
        return table;
    }

    private VBox details(NewValues values) {
        Node time = Editors.row(situations.time());
        Node step = Editors.row(situations.step());
        Stream.of(time, step).forEach(row -> row.disableProperty().bind(inSequence));
        Label flaw = Parts.note(shelf.page().map(page -> situations.flaw()), "flaw");
        flaw.setMaxWidth(Double.MAX_VALUE);
        ListView<NewValues.Row> list = new ListView<>();
        list.setId("situations-values");
        list.setFixedCellSize(36);
        list.setPlaceholder(Parts.placeholder("situations.noValues"));
        list.setCellFactory(unused -> new ValueCell(values));
        shelf.page().subscribe(page -> Parts.update(list.getItems(), values.rows()));
        MenuButton add = new MenuButton(Messages.get("situations.addValue"));
        add.setId("situations-addValue");
        add.setMinWidth(USE_PREF_SIZE);
        for (NewValue.Kind kind : NewValue.Kind.values()) {
            MenuItem item = new MenuItem(NewValues.title(kind));
            item.setOnAction(event -> {
                values.add(kind);
                Parts.reveal(list, list.getItems().size() - 1);
            });
            if (STARTS_SECTION.contains(kind)) {
                add.getItems().add(new SeparatorMenuItem());
            }
            add.getItems().add(item);
        }
        HBox headings = Parts.row(
                heading("situations.what", "value-kind"),
                heading("situations.target", "value-target"),
                heading("situations.value", "value-amount"));
        return Parts.column(
                5,
                Widgets.styled(
                        new HBox(
                                Editors.row(ShelfSlots.name(shelf)),
                                Widgets.styled(Editors.row(ShelfSlots.comment(shelf)), "remark")),
                        "fields"),
                Widgets.styled(new HBox(time, Editors.row(situations.factor()), step), "fields"),
                Parts.note(
                        inSequence.map(
                                sequence -> Messages.get(sequence ? "situations.sequenceHint" : "situations.timeHint")),
                        "muted"),
                flaw,
                Widgets.styled(headings, "headings"),
                list,
                Parts.row(add, Parts.hint("situations.addHint")));
    }

    private static Label heading(String key, String styleClass) {
        return Widgets.styled(new Label(Messages.get(key)), "muted", styleClass);
    }
}
