package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Measure;
import org.waterloop.model.Table;

/** The lists from which the measure for nodes or links is chosen, in a legend and in Colour Coding. */
final class ColourMenus {
    private ColourMenus() {}

    static List<MenuItem> forNodes(ColourCoding colours) {
        return items(colours, Table.NODES, Optional.of(colours.choice().nodes()), colours::colourNodesBy);
    }

    static List<MenuItem> forLinks(ColourCoding colours) {
        Optional<Measure> chosen = colours.choice().links();
        List<MenuItem> items =
                items(colours, Table.LINKS, chosen, measure -> colours.colourLinksBy(Optional.of(measure)));
        items.add(
                0,
                item(Messages.get("map.followNodes"), chosen.isEmpty(), () -> colours.colourLinksBy(Optional.empty())));
        items.add(1, new SeparatorMenuItem());
        return items;
    }

    /** Listing the measures reads the whole model, so it waits until the button is used. */
    static MenuButton button(Supplier<List<MenuItem>> items) {
        MenuButton button = new MenuButton();
        button.setMnemonicParsing(false);
        button.addEventHandler(MenuButton.ON_SHOWING, event -> button.getItems().setAll(items.get()));
        return button;
    }

    private static List<MenuItem> items(
            ColourCoding colours, Table<?> table, Optional<Measure> chosen, Consumer<Measure> choose) {
        List<MenuItem> items = new ArrayList<>();
        boolean afterResult = false;
        for (Measure measure : colours.measures(table)) {
            if (afterResult && measure instanceof Measure.Input) {
                items.add(new SeparatorMenuItem());
            }
            afterResult = measure instanceof Measure.Result;
            items.add(item(colours.title(measure), chosen.equals(Optional.of(measure)), () -> choose.accept(measure)));
        }
        return items;
    }

    private static MenuItem item(String title, boolean chosen, Runnable action) {
        RadioMenuItem item = new RadioMenuItem(title);
        item.setSelected(chosen);
        item.setOnAction(event -> action.run());
        return item;
    }
}
