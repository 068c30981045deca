package org.waterloop.desktop.map;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.legend.Legend;

/** The legends in the corner of the map. The title of each is a drop-down of measures. */
final class LegendsView extends FlowPane {
    private final Card nodes;
    private final Card links;

    LegendsView(ColourCoding colours, ObservableValue<List<Legend>> legends) {
        super(Orientation.VERTICAL, 8, 8);
        setPickOnBounds(false);
        setPadding(new Insets(14, 14, 48, 14));
        setMinSize(0, 0);
        nodes = new Card("node-legend", () -> {
            List<MenuItem> items = ColourMenus.forNodes(colours);
            if (colours.choice().links().isEmpty()) {
                Menu pipes = new Menu(Messages.get("map.pipes"));
                pipes.getItems().setAll(ColourMenus.forLinks(colours));
                items.addAll(List.of(new SeparatorMenuItem(), pipes));
            }
            return items;
        });
        links = new Card("link-legend", () -> ColourMenus.forLinks(colours));
        legends.subscribe(this::show);
    }

    private void show(List<Legend> legends) {
        List<Card> cards = List.of(nodes, links).subList(0, legends.size());
        for (int index = 0; index < cards.size(); index++) {
            cards.get(index).show(legends.get(index));
        }
        if (!getChildren().equals(cards)) {
            getChildren().setAll(cards);
        }
    }

    /** The drawn legend under a button that only shows its arrow. */
    private static final class Card extends StackPane {
        private final FigureView picture = new FigureView();
        private final MenuButton button;

        Card(String id, Supplier<List<MenuItem>> items) {
            button = Widgets.styled(ColourMenus.button(items), "legend-button");
            button.setId(id);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setPrefHeight(Legend.TITLE_HEIGHT);
            setAlignment(Pos.TOP_LEFT);
            getChildren().addAll(picture, button);
        }

        void show(Legend legend) {
            picture.figureProperty().set(legend);
            picture.setPrefSize(legend.width(), legend.height());
            picture.setAccessibleText(
                    legend.entries().stream().map(Legend.Entry::text).collect(Collectors.joining(", ")));
            button.setAccessibleText(legend.title());
        }
    }
}
