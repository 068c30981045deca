package org.waterloop.desktop.shell;

import java.util.List;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The titles of the tabs on one line. Those that do not fit are in a menu at its end; the one in front always stays. */
final class TitleRow extends Region {
    private final MenuButton more = Widgets.styled(new MenuButton(Messages.get("window.moreTabs")), "more-tabs");
    private List<TabTitle> titles = List.of();
    private List<TabTitle> listed = List.of();

    TitleRow() {
        more.setId("more-tabs");
        getChildren().add(more);
    }

    void show(List<TabTitle> wanted) {
        if (!titles.equals(wanted)) {
            titles = List.copyOf(wanted);
            getChildren().setAll(titles);
            getChildren().add(more);
        }
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return titles.stream().mapToDouble(this::widthOf).sum();
    }

    @Override
    protected double computeMinWidth(double height) {
        return Math.min(computePrefWidth(height), widthOfFront() + widthOf(more));
    }

    @Override
    protected void layoutChildren() {
        boolean allFit = computePrefWidth(-1) <= getWidth();
        double spare = allFit ? Double.POSITIVE_INFINITY : getWidth() - widthOfFront() - widthOf(more);
        double left = 0;
        for (TabTitle title : titles) {
            double width = widthOf(title);
            spare -= title.isSelected() ? 0 : width;
            title.setVisible(title.isSelected() || spare >= 0);
            if (title.isVisible()) {
                place(title, left);
                left += width;
            }
        }
        place(more, left);
        list(titles.stream().filter(title -> !title.isVisible()).toList());
    }

    private void place(Control control, double left) {
        double height = snapSizeY(control.prefHeight(-1));
        control.resizeRelocate(left, getHeight() - height, widthOf(control), height);
    }

    private void list(List<TabTitle> hidden) {
        more.setVisible(!hidden.isEmpty());
        if (!hidden.equals(listed)) {
            listed = hidden;
            more.getItems().setAll(hidden.stream().map(TitleRow::item).toList());
        }
    }

    private static MenuItem item(TabTitle title) {
        MenuItem item = new MenuItem();
        item.setMnemonicParsing(false);
        item.textProperty().bind(title.textProperty());
        item.setOnAction(event -> title.fire());
        return item;
    }

    private double widthOfFront() {
        return titles.stream()
                .filter(TabTitle::isSelected)
                .mapToDouble(this::widthOf)
                .sum();
    }

    private double widthOf(Control control) {
        return snapSizeX(control.prefWidth(-1));
    }
}
