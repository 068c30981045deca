package org.waterloop.desktop.shell;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.widget.Widgets;

/** Titles at the left and a page's tools at the right, or on a second line when they do not fit beside them. */
final class TabStrip extends Region {
    private static final double LINE = 35;

    private final HBox titles = new HBox();
    private final HBox tools = Widgets.styled(new HBox(), "tab-tools");

    private List<Node> links = List.of();

    TabStrip() {
        getStyleClass().add("tab-strip");
        getChildren().addAll(titles, tools);
    }

    void showTitles(List<Node> nodes) {
        if (!titles.getChildren().equals(nodes)) {
            titles.getChildren().setAll(nodes);
        }
    }

    void showTools(List<Node> nodes) {
        tools.getChildren().setAll(nodes);
        tools.getChildren().addAll(links);
    }

    /** These follow the tools of every page. */
    void setLinks(List<Node> shared) {
        tools.getChildren().removeAll(links);
        links = shared;
        tools.getChildren().addAll(links);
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
        double room = getWidth() - snappedLeftInset() - snappedRightInset();
        double titleWidth = Math.min(room, titles.prefWidth(-1));
        titles.setAlignment(Pos.BOTTOM_LEFT);
        titles.resizeRelocate(snappedLeftInset(), 0, titleWidth, LINE);
        double taken = wraps(getWidth()) ? 0 : titleWidth;
        tools.resizeRelocate(snappedLeftInset() + taken, wraps(getWidth()) ? LINE : 0, room - taken, LINE);
    }

    private boolean wraps(double width) {
        return !titles.getChildren().isEmpty()
                && titles.prefWidth(-1) + tools.minWidth(-1) > width - snappedLeftInset() - snappedRightInset();
    }
}
