package org.waterloop.desktop.map;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Point;

/** Which part of the map is in view. It shows the whole network, at any size of window, until the user moves it. */
public final class Camera {
    private static final double MARGIN = 30;

    /** The time slider covers this much of the map's lower edge. */
    private static final double FOOT = 22;

    /** Kept free at the left edge even without legends, so that the map stays put when one comes or goes. */
    private static final double SIDE = 150;

    /** What an empty map shows: room for a village, in metres or feet. */
    static final Extent BLANK = new Extent(0, 0, 1600, 1000);

    private static final int REMEMBERED_VIEWS = 50;
    private static final double AROUND_CELL = 0.06;
    private static final double FARTHEST = 0.1;
    private static final double NEAREST = 20_000;

    private final ObjectProperty<Viewport> viewport =
            new SimpleObjectProperty<>(new Viewport(new Point(0, 0), 1, 1, 1));
    private Extent network = BLANK;
    private double fittedScale = 1;
    private boolean showsAll = true;

    /** How far the legends reach from the left edge, and how much of that edge the whole network leaves free. */
    private double covered;

    private double side = SIDE;

    /** Whether the legends have been laid out since the view got its size and its project. */
    private boolean settled;

    private final ObservableList<View> earlier = FXCollections.observableArrayList();
    private final ObservableValue<Boolean> canGoBack = Bindings.isNotEmpty(earlier);
    private Move last = Move.JUMP;

    /** The cell that fills the view, until the view is moved in another way than by steps. */
    private @Nullable Extent snapped;

    /** A view to go back to. */
    private record View(Viewport viewport, boolean all) {}

    /** Pans that follow each other are one step back, and so are turns of the wheel; each jump is a step. */
    private enum Move {
        PAN,
        WHEEL,
        JUMP
    }

    public ObservableValue<Viewport> viewport() {
        return viewport;
    }

    void resize(double width, double height) {
        viewport.set(viewport.get().resized(width, height));
        settled = false;
        refit();
    }

    /** The network makes way for legends at once, but takes room back only at Zoom All, or each result would move it. */
    void keepClear(double left) {
        covered = left;
        if (!settled || left > side) {
            side = Math.max(SIDE, left);
            refit();
        }
        settled = true;
    }

    void stretch(double aspect) {
        if (aspect != viewport.get().aspect()) {
            viewport.set(viewport.get().stretched(aspect));
            refit();
        }
    }

    void frame(Extent extent) {
        network = extent;
        refit();
    }

    ObservableValue<Boolean> canGoBack() {
        return canGoBack;
    }

    /** Returns to the view before the last zoom or pan. */
    void back() {
        if (!earlier.isEmpty()) {
            View view = earlier.remove(earlier.size() - 1);
            Viewport now = viewport.get();
            last = Move.JUMP;
            showsAll = view.all();
            snapped = null;
            viewport.set(view.viewport().resized(now.width(), now.height()).stretched(now.aspect()));
            refit();
        }
    }

    /** Shows what the camera of an earlier window did, with its views to go back to. */
    public void takeOver(Camera other) {
        showsAll = other.showsAll;
        fittedScale = other.fittedScale;
        earlier.setAll(other.earlier);
        viewport.set(other.viewport.get());
    }

    /** For another project, to which the earlier views do not belong. */
    void reset() {
        showAll();
        settled = false;
        earlier.clear();
    }

    public void showAll() {
        if (!showsAll) {
            remember(Move.JUMP);
        }
        snapped = null;
        showsAll = true;
        side = Math.max(SIDE, covered);
        refit();
    }

    /** What is in view; empty while that is the whole network. */
    public Optional<Extent> zoomedArea() {
        return showsAll ? Optional.empty() : Optional.of(viewport.get().extent(0));
    }

    /** Keeps the view as it is, also when the network grows or shrinks. */
    public void hold() {
        showsAll = false;
    }

    /** Lets the map follow the mouse. */
    public void drag(Pointer previous, Pointer pointer) {
        pan(pointer.x() - previous.x(), pointer.y() - previous.y());
    }

    public void show(Extent extent) {
        Viewport now = viewport.get();
        Viewport wanted = Viewport.fitting(extent, now.width(), now.height(), 0, now.aspect());
        move(new Viewport(wanted.centre(), limited(wanted.scale()), now.width(), now.height(), now.aspect()));
    }

    /** Shows one cell of a grid, after which steps go from cell to cell. */
    public void snapTo(Extent cell) {
        show(cell.grownBy(Math.min(cell.width(), cell.height()) * AROUND_CELL));
        snapped = cell;
    }

    /** What an arrow key does: pans by points, or to the next cell in that direction. */
    public void step(double right, double down) {
        Extent cell = snapped;
        if (cell == null) {
            pan(right, down);
            return;
        }
        double east = -Math.signum(right) * cell.width();
        double north = Math.signum(down) * cell.height();
        Extent next = new Extent(cell.west() + east, cell.south() + north, cell.east() + east, cell.north() + north);
        panTo(next.centre());
        snapped = next;
    }

    public void pan(double right, double down) {
        move(viewport.get().panned(right, down), Move.PAN);
    }

    void panTo(Point place) {
        move(viewport.get().centredOn(place), Move.PAN);
    }

    public void zoom(double factor) {
        Viewport now = viewport.get();
        move(now.zoomed(limited(now.scale() * factor) / now.scale(), now.width() / 2, now.height() / 2));
    }

    /** What is at this place in the view stays there. */
    void zoom(double factor, double x, double y) {
        Viewport now = viewport.get();
        move(now.zoomed(limited(now.scale() * factor) / now.scale(), x, y), Move.WHEEL);
    }

    /** Moves only if the place is out of view. */
    void keepInView(Point place) {
        if (!showsAll && !viewport.get().extent(0).contains(place)) {
            move(viewport.get().centredOn(place));
        }
    }

    /** Puts the place in the middle, at least at this scale. */
    void goTo(Point place, double scale) {
        Viewport now = viewport.get();
        if (scale > now.scale()) {
            move(new Viewport(place, limited(scale), now.width(), now.height(), now.aspect()));
        } else {
            keepInView(place);
        }
    }

    private void move(Viewport next) {
        move(next, Move.JUMP);
    }

    private void remember(Move move) {
        if (move == Move.JUMP || move != last) {
            earlier.add(new View(viewport.get(), showsAll));
            earlier.remove(0, Math.max(0, earlier.size() - REMEMBERED_VIEWS));
        }
        last = move;
    }

    private void move(Viewport next, Move move) {
        remember(move);
        showsAll = false;
        snapped = null;
        viewport.set(next);
    }

    private void refit() {
        if (showsAll) {
            viewport.set(whole());
            fittedScale = viewport.get().scale();
        }
    }

    private Viewport whole() {
        Viewport now = viewport.get();
        // In a narrow view it is better to lie partly under the legends than to be a speck beside them.
        double free = side > now.width() / 2 ? SIDE : side;
        return Viewport.fitting(network, now.width() - free, now.height() - FOOT, MARGIN, now.aspect())
                .resized(now.width(), now.height())
                .panned(free / 2, -FOOT / 2);
    }

    private double limited(double scale) {
        double whole = whole().scale();
        // The first few nodes of a drawing must not keep the user from seeing the room around them.
        return Math.max(Math.min(whole, fittedScale) * FARTHEST, Math.min(whole * NEAREST, scale));
    }
}
