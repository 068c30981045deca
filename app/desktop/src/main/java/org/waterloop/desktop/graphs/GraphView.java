package org.waterloop.desktop.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.measure.Situation;

/** A graph, or the advice that stands in its place, with its controls at the top right. */
final class GraphView extends StackPane {
    private static final double TITLE_HEIGHT = 22;

    private final GraphModel model;
    private final FigureView picture = new FigureView();
    private final Label advice = Widgets.label("", "advice");
    private Optional<Graph> graph = Optional.empty();
    private int firstRow;

    GraphView(String name, GraphModel model, List<Node> controls) {
        this.model = model;
        setId(name + "-graph");
        Theme.style(this, "graphs");
        setMinSize(0, 0);
        setFocusTraversable(true);
        picture.setId(name + "-picture");
        advice.setId(name + "-advice");
        advice.setWrapText(true);
        HBox tools = Widgets.styled(new HBox(), "graph-tools");
        tools.getChildren().setAll(controls);
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(tools, Pos.TOP_RIGHT);
        Label title = Widgets.label(model.title(), "graph-title");
        title.setId(name + "-title");
        setAlignment(title, Pos.TOP_LEFT);
        model.title().subscribe(text -> setMargin(picture, new Insets(text.isEmpty() ? 0 : TITLE_HEIGHT, 0, 0, 0)));
        getChildren().addAll(picture, advice, title, tools);

        model.inSight().bind(sceneProperty().isNotNull());
        model.content().subscribe((before, now) -> scrollKeyTo(0));
        Stream.of(model.inSight(), model.situation(), model.across(), model.up())
                .forEach(value -> value.subscribe((before, now) -> redraw()));
        picture.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        picture.setOnScroll(event -> scrollKeyTo(firstRow - (int) Math.signum(event.getDeltaY())));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isFocused() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
                scrollKeyTo(firstRow + (event.getCode() == KeyCode.UP ? -1 : 1));
                event.consume();
            }
        });
        Offer.register(this, () -> model.printable(Messages.get("graphs.tab." + name)));
    }

    /** For a graph against time: a click or a drag, or an arrow key, moves the clock. */
    GraphView steering(Clock clock) {
        Consumer<MouseEvent> point =
                event -> graph.map(shown -> shown.xAt(event.getX(), picture.getWidth(), picture.getHeight()))
                        .filter(hour -> event.isPrimaryButtonDown() && !hour.isNaN())
                        .flatMap(hour -> Timeline.timeAt(model.situation().getValue(), hour))
                        .ifPresent(clock::set);
        picture.setOnMousePressed(point::accept);
        picture.setOnMouseDragged(point::accept);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isFocused() && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
                Situation now = model.situation().getValue();
                int period = now.period() + (event.getCode() == KeyCode.LEFT ? -1 : 1);
                now.results()
                        .filter(results -> period >= 0 && period < results.periodCount())
                        .ifPresent(results -> clock.set(results.time(period)));
                event.consume();
            }
        });
        return this;
    }

    private void scrollKeyTo(int row) {
        int rows = graph.map(shown -> shown.key().rows().size()).orElse(0);
        firstRow = Math.max(0, Math.min(row, rows - 2));
        redraw();
    }

    private void redraw() {
        if (!model.inSight().get()) {
            return;
        }
        graph = model.graph(Theme.palette());
        advice.setText(model.content().getValue() instanceof Content.Advice empty ? empty.text() : "");
        advice.setVisible(graph.isEmpty());
        picture.setAccessibleText(graph.map(this::inWords).orElse(""));
        picture.figureProperty()
                .set(graph.map(shown -> shown.withKey(shown.key().from(firstRow)))
                        .orElse(null));
    }

    /** What a screen reader says. */
    private String inWords(Graph shown) {
        return Stream.of(
                        model.plot().map(model::titleOf).stream(),
                        shown.key().rows().stream()
                                .skip(firstRow)
                                .limit(10)
                                .map(row -> (row.name() + " " + String.join(" … ", row.figures())).strip()),
                        shown.key().notes().stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }
}
