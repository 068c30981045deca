package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.measure.Measure;
import org.waterloop.model.Table;

/** The lists from which the measure for nodes or links is chosen, in a legend and in Colour Coding. */
final class ColourMenus {
    private ColourMenus() {}

    static List<MenuItem> choices(ColourCoding colours, Table<?> table) {
        List<MenuItem> items = new ArrayList<>();
        boolean afterResult = false;
        for (Measure measure : colours.measures(table)) {
            if (afterResult && measure instanceof Measure.Input) {
                items.add(new SeparatorMenuItem());
            }
            afterResult = measure instanceof Measure.Result;
            items.add(choice(colours, table, new Basis.By(measure)));
        }
        items.add(new SeparatorMenuItem());
        for (Basis basis : Basis.Without.values()) {
            items.add(choice(colours, table, basis));
        }
        return items;
    }

    /** What the title of a legend offers. */
    static List<MenuItem> of(ColourCoding colours, LegendLayout.Card card) {
        List<MenuItem> items = new ArrayList<>();
        if (card != LegendLayout.Card.RULES) {
            boolean nodes = card == LegendLayout.Card.NODES;
            items.addAll(choices(colours, nodes ? Table.NODES : Table.LINKS));
            Menu others = new Menu(Messages.get(nodes ? "map.pipes" : "map.nodes"));
            others.getItems().setAll(choices(colours, nodes ? Table.LINKS : Table.NODES));
            items.addAll(List.of(new SeparatorMenuItem(), others));
        }
        items.add(action(card == LegendLayout.Card.RULES ? "legend.rules" : "legend.change", () -> colours.edit(card)));
        items.add(action("legend.hide", () -> colours.changeLayout(layout -> layout.withShown(card, false))));
        return items;
    }

    /** Listing the measures reads the whole model, so it waits until the button is used. */
    static MenuButton button(Supplier<List<MenuItem>> items) {
        MenuButton button = new MenuButton();
        button.setMnemonicParsing(false);
        button.addEventHandler(MenuButton.ON_SHOWING, event -> button.getItems().setAll(items.get()));
        return button;
    }

    private static MenuItem choice(ColourCoding colours, Table<?> table, Basis basis) {
        RadioMenuItem item = new RadioMenuItem(colours.title(table, basis));
        item.setSelected(colours.choice().of(table).equals(basis));
        item.setOnAction(event -> colours.choose(table, basis));
        return item;
    }

    private static MenuItem action(String key, Runnable action) {
        MenuItem item = new MenuItem(Messages.get(key));
        item.setOnAction(event -> action.run());
        return item;
    }
}
