package org.waterloop.desktop.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.ElementId;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Reshaping;

/** Drags a node, or all selected nodes if it is one of them. The model changes only at the drop. */
final class MoveTool extends BoardTool {
    private @Nullable Set<ElementId> moving;

    MoveTool(Board board) {
        super(board);
        board.selection().elements().subscribe((before, now) -> showHint());
    }

    @Override
    String hint() {
        return unplaced()
                .map(node -> Messages.get("drawing.hint.place", node.id()))
                .orElse(Messages.get("drawing.hint.move"));
    }

    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void click(Pointer pointer) {
        unplaced()
                .ifPresentOrElse(
                        node -> place(node, pointer),
                        () -> board.map().standardTool().click(pointer));
    }

    /** A node without coordinates cannot be dragged, but it can be selected in a table or among the problems. */
    private Optional<Node> unplaced() {
        return board.selection()
                .lead()
                .flatMap(board.model()::find)
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .filter(node -> node.position() == null);
    }

    private void place(Node node, Pointer pointer) {
        board.apply(
                Messages.get("drawing.step.move", node.id()),
                new Edit.Replace(Table.NODES, node.withPosition(board.rounded(pointer.place()))));
        showHint();
    }

    boolean isOnSelectedNode(Pointer pointer) {
        return nodeAt(pointer).filter(board.selected()::contains).isPresent();
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        if (moving == null) {
            moving = grab(start);
        }
        if (moving.isEmpty()) {
            super.drag(start, previous, pointer);
        } else {
            board.map().sketch(preview(moving, shift(start, pointer)));
        }
    }

    private Set<ElementId> grab(Pointer start) {
        Optional<ElementId> node = nodeAt(start);
        if (node.isEmpty()) {
            return Set.of();
        }
        if (!board.selected().contains(node.get())) {
            board.selection().set(List.of(node.get()));
        }
        return board.selected().stream()
                .filter(element -> element.table().equals(Table.NODES))
                .collect(Collectors.toSet());
    }

    @Override
    public void drop(Pointer start, Pointer pointer) {
        Set<ElementId> nodes = moving;
        cancel();
        if (nodes != null && !nodes.isEmpty()) {
            board.apply(
                    Messages.get("drawing.step.move", Wording.elements(nodes)),
                    Reshaping.move(board.model(), nodes, shift(start, pointer)));
        }
    }

    @Override
    public void cancel() {
        moving = null;
        super.cancel();
    }

    private Layer preview(Set<ElementId> nodes, Point shift) {
        NetworkShape shape = board.map().shape();
        BitSet moves = new BitSet();
        List<Point> places = new ArrayList<>();
        for (ElementId node : nodes) {
            moves.set(shape.model().nodes().position(node.name()));
            shape.placeOf(node).ifPresent(place -> places.add(shifted(place, shift)));
        }
        List<List<Point>> lines = new ArrayList<>();
        for (int link = 0; link < shape.model().links().size(); link++) {
            Course course = shape.course(link);
            if (course != null && (moves.get(course.from()) || moves.get(course.to()))) {
                lines.add(stretched(course.points(), moves.get(course.from()), moves.get(course.to()), shift));
            }
        }
        return new SketchLayer(lines, places, List.of(), "");
    }

    private static List<Point> stretched(List<Point> points, boolean start, boolean end, Point shift) {
        List<Point> changed = new ArrayList<>(points);
        for (int index = 0; index < points.size(); index++) {
            if ((start || index == points.size() - 1) && (end || index == 0)) {
                changed.set(index, shifted(points.get(index), shift));
            }
        }
        return changed;
    }

    private static Point shifted(Point point, Point shift) {
        return new Point(point.x() + shift.x(), point.y() + shift.y());
    }

    private Point shift(Pointer start, Pointer pointer) {
        return board.rounded(new Point(
                pointer.place().x() - start.place().x(),
                pointer.place().y() - start.place().y()));
    }

    private static Optional<ElementId> nodeAt(Pointer pointer) {
        return pointer.target().get().filter(target -> target.table().equals(Table.NODES));
    }
}
