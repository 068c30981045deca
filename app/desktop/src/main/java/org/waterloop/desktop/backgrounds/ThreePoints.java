package org.waterloop.desktop.backgrounds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.MapTool;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.figures.map.MarksLayer;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Corners;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** Places the chosen picture by three points, each clicked in the picture, and clicked on the map or typed. */
final class ThreePoints implements MapTool {
    private final BackgroundList list;
    private final MapModel map;
    private final List<Pair> pairs = List.of(new Pair(), new Pair(), new Pair());
    private final IntegerProperty current = new SimpleIntegerProperty();
    private final BooleanProperty open = new SimpleBooleanProperty(true);

    /** A place in the picture, in shares of its width and height, and its coordinates as they are typed. */
    record Pair(ObjectProperty<Optional<Point>> inPicture, StringProperty x, StringProperty y) {
        Pair() {
            this(
                    new SimpleObjectProperty<>(Optional.empty()),
                    new SimpleStringProperty(""),
                    new SimpleStringProperty(""));
        }

        Optional<Point> onMap() {
            OptionalDouble east = Numerals.ofUser().parse(x.get());
            OptionalDouble north = Numerals.ofUser().parse(y.get());
            return east.isPresent() && north.isPresent()
                    ? Optional.of(new Point(east.getAsDouble(), north.getAsDouble()))
                    : Optional.empty();
        }

        boolean isComplete() {
            return inPicture.get().isPresent() && onMap().isPresent();
        }
    }

    ThreePoints(BackgroundList list, MapModel map) {
        this.list = list;
        this.map = map;
        map.use(this);
        pairs.forEach(
                pair -> Stream.of(pair.x(), pair.y()).forEach(text -> text.subscribe((before, now) -> markMap())));
    }

    List<Pair> pairs() {
        return pairs;
    }

    /** The pair that the next click is for. */
    IntegerProperty current() {
        return current;
    }

    ObservableValue<Boolean> isOpen() {
        return open;
    }

    /** By their numbers, from 1. */
    Map<Integer, Point> marks(Function<Pair, Optional<Point>> side) {
        Map<Integer, Point> marks = new TreeMap<>();
        pairs.forEach(pair -> side.apply(pair).ifPresent(place -> marks.put(pairs.indexOf(pair) + 1, place)));
        return marks;
    }

    private void markMap() {
        if (map.tool().getValue().equals(this)) {
            map.sketch(new MarksLayer(marks(Pair::onMap)));
        }
    }

    void clickPicture(Point share) {
        if (!map.tool().getValue().equals(this)) {
            map.use(this);
            markMap();
        }
        // Typed coordinates finish a pair without a click, so the next click in the picture is for the next pair.
        if (pairs.get(current.get()).isComplete()) {
            advance();
        }
        pairs.get(current.get()).inPicture().set(Optional.of(share));
    }

    /** A click on a node takes exactly its position. */
    @Override
    public void click(Pointer pointer) {
        Point place = pointer.target()
                .get()
                .filter(element -> element.table().equals(Table.NODES))
                .flatMap(map.shape()::placeOf)
                .orElse(pointer.place());
        Pair pair = pairs.get(current.get());
        pair.x().set(Numerals.ofUser().exact(place.x()));
        pair.y().set(Numerals.ofUser().exact(place.y()));
        if (pair.isComplete()) {
            advance();
        }
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        map.camera().drag(previous, pointer);
    }

    private void advance() {
        pairs.stream()
                .filter(pair -> !pair.isComplete())
                .findFirst()
                .ifPresent(pair -> current.set(pairs.indexOf(pair)));
    }

    /** Closes, unless the points are refused. */
    void apply() {
        list.desk().attempt(() -> {
            for (Pair pair : pairs) {
                if (!pair.isComplete()) {
                    throw Desk.refusal(
                            pair.inPicture().get().isEmpty() ? "backgrounds.noClick" : "backgrounds.noCoordinates",
                            pairs.indexOf(pair) + 1);
                }
            }
            if (list.place(Corners.through(
                    List.copyOf(marks(pair -> pair.inPicture().get()).values()),
                    List.copyOf(marks(Pair::onMap).values())))) {
                close();
            }
        });
    }

    void close() {
        open.set(false);
        if (map.tool().getValue().equals(this)) {
            map.use(map.standardTool());
        }
    }
}
