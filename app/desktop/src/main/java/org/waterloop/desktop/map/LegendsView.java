package org.waterloop.desktop.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.legend.Legend;

/** The legends on the map. Each can be dragged, and its arrow opens a list of measures. */
final class LegendsView extends Pane {
    private static final Insets MARGIN = new Insets(14, 14, 48, 14);

    /** Room beside the legends for the name of a source at the edge of the network. */
    private static final double NAME = 36;

    private final ColourCoding colours;
    private final DoubleConsumer onReach;
    private final ObservableValue<Map<LegendLayout.Card, Legend>> legends;
    private final Map<LegendLayout.Card, CardView> cards = new EnumMap<>(LegendLayout.Card.class);

    /** The consumer hears how far from the left edge the legends reach that the user has not moved. */
    LegendsView(ColourCoding colours, ObservableValue<Map<LegendLayout.Card, Legend>> legends, DoubleConsumer onReach) {
        this.onReach = onReach;
        this.colours = colours;
        this.legends = legends;
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        legends.subscribe(this::show);
        colours.schemes().subscribe(this::requestLayout);
    }

    private void show(Map<LegendLayout.Card, Legend> now) {
        List<CardView> shown = new ArrayList<>();
        now.forEach((card, legend) -> {
            CardView view = cards.computeIfAbsent(card, CardView::new);
            view.show(legend);
            shown.add(view);
        });
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        LegendLayout layout = colours.scheme().layout();
        Map<LegendLayout.Card, Rectangle2D> boxes = layout.arrange(legends.getValue(), roomAcross(), roomDown());
        boxes.forEach((card, box) -> {
            CardView view = cards.get(card);
            if (view != null) {
                view.resizeRelocate(
                        MARGIN.getLeft() + box.getX(), MARGIN.getTop() + box.getY(), box.getWidth(), box.getHeight());
            }
        });
        onReach.accept(boxes.entrySet().stream()
                .filter(box -> !layout.places().containsKey(box.getKey()))
                .mapToDouble(box -> MARGIN.getLeft() + box.getValue().getMaxX() + NAME)
                .max()
                .orElse(0));
    }

    private double roomAcross() {
        return getWidth() - MARGIN.getLeft() - MARGIN.getRight();
    }

    private double roomDown() {
        return getHeight() - MARGIN.getTop() - MARGIN.getBottom();
    }

    /** The drawn legend under a button that only shows its arrow. */
    private final class CardView extends StackPane {
        private static final double NUDGE = 20;

        private final LegendLayout.Card card;
        private final FigureView picture = new FigureView();
        private final MenuButton button;
        private Point2D grip = Point2D.ZERO;

        CardView(LegendLayout.Card card) {
            this.card = card;
            button = Widgets.styled(ColourMenus.button(() -> ColourMenus.of(colours, card)), "legend-button");
            button.setId(
                    switch (card) {
                        case NODES -> "node-legend";
                        case LINKS -> "link-legend";
                        case RULES -> "rule-legend";
                    });
            button.setPrefHeight(Legend.TITLE_HEIGHT);
            button.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
            picture.setId(button.getId() + "-card");
            picture.setPickOnBounds(true);
            picture.setCursor(Cursor.MOVE);
            picture.setOnMousePressed(event -> grip = new Point2D(event.getSceneX(), event.getSceneY()));
            picture.setOnMouseDragged(event -> shift(event.getSceneX() - grip.getX(), event.getSceneY() - grip.getY()));
            picture.setOnMouseReleased(event -> drop());
            picture.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2) {
                    colours.edit(card);
                }
            });
            setAlignment(Pos.TOP_RIGHT);
            getChildren().addAll(picture, button);
        }

        void show(Legend legend) {
            picture.figureProperty().set(legend);
            picture.setAccessibleText(
                    legend.entries().stream().map(Legend.Entry::text).collect(Collectors.joining(", ")));
            button.setAccessibleText(legend.title());
        }

        private void nudge(KeyEvent event) {
            KeyCode key = event.getCode();
            if (event.isShiftDown() && key.isArrowKey()) {
                shift(
                        key == KeyCode.LEFT ? -NUDGE : key == KeyCode.RIGHT ? NUDGE : 0,
                        key == KeyCode.UP ? -NUDGE : key == KeyCode.DOWN ? NUDGE : 0);
                drop();
                event.consume();
            }
        }

        private void shift(double right, double down) {
            setTranslateX(within(left() + right, roomAcross() - getWidth()) - left());
            setTranslateY(within(top() + down, roomDown() - getHeight()) - top());
        }

        /** The scheme hears of a drag only at its end, since each change redraws the whole map. */
        private void drop() {
            if (getTranslateX() != 0 || getTranslateY() != 0) {
                double across = (left() + getTranslateX()) / Math.max(1, roomAcross() - getWidth());
                double down = (top() + getTranslateY()) / Math.max(1, roomDown() - getHeight());
                setTranslateX(0);
                setTranslateY(0);
                colours.changeLayout(layout -> layout.withPlace(card, across, down));
            }
        }

        private double left() {
            return getLayoutX() - MARGIN.getLeft();
        }

        private double top() {
            return getLayoutY() - MARGIN.getTop();
        }

        private static double within(double place, double room) {
            return Math.max(0, Math.min(room, place));
        }
    }
}
