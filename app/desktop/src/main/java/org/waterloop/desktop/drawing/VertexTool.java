package org.waterloop.desktop.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Picker;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.Link;
import org.waterloop.model.Point;
import org.waterloop.model.rework.Line;
import org.waterloop.model.rework.Reshaping;

/** Shows the vertices of the selected link, to be dragged, added and removed. */
final class VertexTool extends BoardTool {
    private boolean dragging;
    private @Nullable Grip grip;

    /** The vertices of a link with one of them, which may be new, in the user's hand. */
    private record Grip(Link link, List<Point> vertices, int index) {
        List<Point> at(Point place) {
            List<Point> changed = new ArrayList<>(vertices);
            changed.set(index, place);
            return changed;
        }
    }

    VertexTool(Board board) {
        super(board);
        board.selection().elements().subscribe((before, now) -> show());
    }

    @Override
    String hint() {
        return Messages.get(link().isPresent() ? "drawing.hint.vertices" : "drawing.hint.verticesOf");
    }

    @Override
    public void start() {
        super.start();
        show();
    }

    @Override
    public void click(Pointer pointer) {
        Optional<Grip> taken = gripAt(pointer);
        if (taken.isEmpty()) {
            Picker picker = new Picker(board.map().shape());
            board.selection()
                    .set(picker.nearestLink(pointer.place(), board.map().reach()).stream()
                            .toList());
        } else if (pointer.adding()) {
            removeAt(pointer);
        } else {
            change(taken.get().link(), taken.get().vertices());
        }
    }

    boolean hasVertexAt(Pointer pointer) {
        return link().flatMap(link -> vertexAt(link, pointer)).isPresent();
    }

    void removeAt(Pointer pointer) {
        link().flatMap(link -> vertexAt(link, pointer)).ifPresent(taken -> {
            List<Point> rest = new ArrayList<>(taken.vertices());
            rest.remove(taken.index());
            change(taken.link(), rest);
        });
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        if (!dragging) {
            dragging = true;
            grip = gripAt(start).orElse(null);
        }
        if (grip == null) {
            super.drag(start, previous, pointer);
        } else {
            List<Point> vertices = grip.at(pointer.place());
            List<Point> line = Line.of(grip.link().route().withVertices(vertices), board.model())
                    .orElseThrow()
                    .points();
            board.map()
                    .sketch(new SketchLayer(
                            List.of(line), List.of(), vertices, board.lengthText(board.metresAlong(line))));
        }
    }

    @Override
    public void drop(Pointer start, Pointer pointer) {
        if (grip != null) {
            change(grip.link(), grip.at(board.rounded(pointer.place())));
        }
        cancel();
    }

    @Override
    public void cancel() {
        dragging = false;
        grip = null;
        show();
    }

    private void change(Link link, List<Point> vertices) {
        board.apply(
                Messages.get("drawing.step.vertices", link.id()),
                Reshaping.setVertices(board.model(), link.id(), vertices));
        show();
    }

    private Optional<Grip> gripAt(Pointer pointer) {
        return link().flatMap(link -> vertexAt(link, pointer).or(() -> newVertexAt(link, pointer)));
    }

    private Optional<Grip> vertexAt(Link link, Pointer pointer) {
        List<Point> vertices = link.route().vertices();
        return IntStream.range(0, vertices.size())
                .filter(index -> board.isNear(vertices.get(index), pointer.place()))
                .boxed()
                .min(Comparator.comparingDouble(index -> vertices.get(index).distanceTo(pointer.place())))
                .map(index -> new Grip(link, vertices, index));
    }

    private Optional<Grip> newVertexAt(Link link, Pointer pointer) {
        Line.Foot foot = board.lineOf(link).nearestTo(pointer.place());
        if (!board.isNear(foot.point(), pointer.place())) {
            return Optional.empty();
        }
        List<Point> vertices = new ArrayList<>(link.route().vertices());
        vertices.add(foot.segment(), board.rounded(foot.point()));
        return Optional.of(new Grip(link, vertices, foot.segment()));
    }

    private Optional<Link> link() {
        return Reshaping.linksAmong(board.selection().lead().stream().toList(), board.model()).stream()
                .filter(link -> Line.of(link.route(), board.model()).isPresent())
                .findFirst();
    }

    private void show() {
        if (equals(board.map().tool().getValue())) {
            List<Point> handles = link().map(link -> link.route().vertices()).orElse(List.of());
            board.map().sketch(new SketchLayer(List.of(), List.of(), handles, ""));
            showHint();
        }
    }
}
