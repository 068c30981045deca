package org.waterloop.desktop.dashboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The tiles, in rows that wrap. They are kept and given new values, so that one keeps the focus while time plays. */
final class DashboardView extends StackPane {
    private final Dashboard dashboard;
    private final FlowPane flow = Widgets.styled(new FlowPane(), "tiles");
    private final List<TileView> views = new ArrayList<>();

    DashboardView(Dashboard dashboard) {
        this.dashboard = dashboard;
        Theme.style(this, "dashboard");
        setMinSize(0, 0);
        ScrollPane scroll = new ScrollPane(flow);
        scroll.setFitToWidth(true);
        getChildren()
                .addAll(
                        scroll,
                        Widgets.shownWhen(
                                Widgets.label(Messages.get("dashboard.empty"), "advice"),
                                dashboard.tiles().map(List::isEmpty)));
        dashboard.inSight().bind(sceneProperty().isNotNull());
        dashboard.tiles().subscribe(this::show);
        Offer.register(this, dashboard::printable);
    }

    private void show(List<Indicator> tiles) {
        views.subList(Math.min(tiles.size(), views.size()), views.size()).clear();
        for (int index = 0; index < tiles.size(); index++) {
            Indicator tile = tiles.get(index);
            if (index == views.size()) {
                views.add(new TileView(tile.trend()));
            } else if (!views.get(index).suits(tile)) {
                views.set(index, new TileView(tile.trend()));
            }
            views.get(index).show(tile);
            views.get(index).setOnAction(event -> dashboard.follow(tile));
        }
        if (!Arrays.equals(flow.getChildren().toArray(), views.toArray())) {
            flow.getChildren().setAll(views);
        }
    }
}
