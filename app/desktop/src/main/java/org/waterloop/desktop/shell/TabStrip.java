package org.waterloop.desktop.shell;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.widget.Widgets;

/**
 * Titles at the left, and a page's tools and the shared links at the right. Where room is short the links become icons,
 * and then the last titles go into a menu. Only if even one title leaves the tools no room, these get a second line.
 */
final class TabStrip extends Region {
    private static final double LINE = 35;
    private static final double GAP = 11;

    private final TitleRow titles = new TitleRow();
    private final HBox tools = Widgets.styled(new HBox(), "tab-tools");
    private final HBox words = Widgets.styled(new HBox(), "tab-tools");
    private final HBox icons = Widgets.styled(new HBox(), "tab-tools");
    private final HBox last = Widgets.styled(new HBox(), "tab-tools");

    TabStrip() {
        getStyleClass().add("tab-strip");

        getChildren().addAll(titles, tools, words, icons, last);
    }

    void showTitles(List<TabTitle> docked) {
        titles.show(docked);
    }

    void showTools(List<Node> nodes) {
        tools.getChildren().setAll(nodes);
    }

    /** The commands' links follow the tools of every page, and the other nodes follow them. */
    void setLinks(CommandControls controls, List<Node> after) {
        words.getChildren().setAll(controls.tabLinks(false));
        icons.getChildren().setAll(controls.tabLinks(true));
        last.getChildren().setAll(after);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return (wraps(width < 0 ? getWidth() : width) ? 2 : 1) * LINE + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        boolean wraps = wraps(getWidth());
        double forTitles = room(getWidth()) - (wraps ? 0 : needed(icons));
        titles.resizeRelocate(snappedLeftInset(), 0, Math.max(0, Math.min(forTitles, titles.prefWidth(-1))), LINE);
        double taken = wraps ? 0 : titles.getWidth();
        HBox links = (wraps ? 0 : titles.prefWidth(-1)) + needed(words) > room(getWidth()) ? icons : words;
        words.setVisible(links.equals(words));
        icons.setVisible(links.equals(icons));
        double top = wraps ? LINE : 0;
        double right = getWidth() - snappedRightInset();
        for (HBox box : List.of(last, links)) {
            box.resizeRelocate(snapPositionX(right - box.prefWidth(-1)), top, box.prefWidth(-1), LINE);
            right -= share(box);
        }
        double left = snappedLeftInset() + taken;
        tools.resizeRelocate(left, top, snapSizeX(right - left), LINE);
    }

    private boolean wraps(double width) {
        return titles.minWidth(-1) > 0 && titles.minWidth(-1) + needed(icons) > room(width);
    }

    private double needed(HBox links) {
        return tools.minWidth(-1) + share(links) + share(last);
    }

    private static double share(HBox box) {
        return box.getChildren().isEmpty() ? 0 : box.prefWidth(-1) + GAP;
    }

    private double room(double width) {
        return width - snappedLeftInset() - snappedRightInset();
    }
}
