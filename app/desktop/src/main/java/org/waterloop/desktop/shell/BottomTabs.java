package org.waterloop.desktop.shell;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.widget.Widgets;

/** The tabs below the map. A TabPane has no room for a page's tools beside its tabs. */
public final class BottomTabs extends BorderPane {
    private final SortedMap<BottomTab, ToggleButton> buttons =
            new TreeMap<>(Comparator.comparingInt(BottomTab::place).thenComparing(BottomTab::id));
    private final HBox titles = new HBox();
    private final HBox tools = Widgets.styled(new HBox(), "tab-tools");

    BottomTabs() {
        setTop(Widgets.styled(new HBox(titles, Widgets.spring(), tools), "tab-strip"));
        setMinHeight(110);
    }

    public void add(BottomTab tab) {
        ToggleButton button = new ToggleButton();
        button.getStyleClass().setAll("page-tab");
        button.setId(tab.id());
        button.textProperty().bind(tab.title());
        button.setOnAction(event -> show(tab));
        buttons.put(tab, button);
        titles.getChildren().setAll(buttons.values());
        show(buttons.firstKey());
    }

    public void show(BottomTab tab) {
        buttons.forEach((other, button) -> button.setSelected(other.id().equals(tab.id())));
        tools.getChildren().setAll(tab.tools());
        setCenter(tab.content());
    }

    /** Also moves the keyboard there. */
    public void goTo(BottomTab tab) {
        show(tab);
        tab.content().requestFocus();
    }

    public boolean isShowing(BottomTab tab) {
        return tab.content().equals(getCenter());
    }
}
