package org.waterloop.desktop.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.Link;
import org.waterloop.model.Point;
import org.waterloop.model.rework.Construction;
import org.waterloop.model.rework.Line;
import org.waterloop.model.rework.LinkKind;
import org.waterloop.model.rework.Reshaping;
import org.waterloop.model.rework.Spot;
import org.waterloop.model.rework.Template;

/**
 * Draws links from click to click, with a vertex at each Shift-click. A run of pipes goes on until it meets the network,
 * and each pipe is a step of its own.
 */
final class LinkTool extends BoardTool {
    private final ObservableValue<Template> template;
    private final LinkKind kind;

    /** The links of this run, the one in progress first. */
    private final Deque<Leg> run = new ArrayDeque<>();

    private @Nullable Pointer mouse;

    private record Leg(Spot start, List<Point> vertices) {}

    LinkTool(Board board, ObservableValue<Template> template, LinkKind kind) {
        super(board);
        this.template = template;
        this.kind = kind;
    }

    @Override
    String hint() {
        if (isBusy()) {
            String next = Messages.get("drawing.hint.linkEnd");
            return kind.hasLength() ? board.withScaleWarning(next) : next;
        }
        return Messages.get(kind == LinkKind.PIPE ? "drawing.hint.pipeStart" : "drawing.hint.deviceStart");
    }

    @Override
    Set<ToolOption> options() {
        Set<ToolOption> options = EnumSet.of(ToolOption.NODE_PREFIX, ToolOption.LINK_PREFIX);
        if (kind.hasLength()) {
            options.addAll(List.of(ToolOption.DIAMETER, ToolOption.ROUGHNESS));
        } else if (kind == LinkKind.VALVE) {
            options.addAll(List.of(ToolOption.DIAMETER, ToolOption.VALVE_TYPE));
        }
        return options;
    }

    @Override
    public boolean isBusy() {
        return !run.isEmpty();
    }

    @Override
    public void click(Pointer pointer) {
        Leg leg = run.peek();
        Spot spot = board.spotAt(pointer);
        if (leg == null) {
            run.push(new Leg(spot, new ArrayList<>()));
        } else if (pointer.adding()) {
            leg.vertices().add(board.rounded(pointer.place()));
        } else if (isBackAt(leg.start(), spot)) {
            endAtStart(leg);
        } else {
            end(leg, spot);
        }
        showHint();
        hover(pointer);
    }

    /** Two nodes that lie close together can still be joined. */
    private boolean isBackAt(Spot start, Spot spot) {
        return spot instanceof Spot.AtNode ? spot.equals(start) : board.isNear(start.place(), spot.place());
    }

    /** This is also the second half of a double-click. */
    private void endAtStart(Leg leg) {
        if (leg.vertices().isEmpty()) {
            run.clear();
        } else {
            board.refuse(Messages.get("drawing.sameNode"));
        }
    }

    private void end(Leg leg, Spot spot) {
        String step = switch (kind) {
            case PIPE -> "drawing.step.pipe";
            case CHECK_VALVE -> "drawing.step.checkValve";
            case PUMP -> "drawing.step.pump";
            case VALVE -> "drawing.step.valve";
        };
        if (!board.add(
                step,
                () -> Construction.link(board.model(), template.getValue(), kind, leg.start(), leg.vertices(), spot))) {
            return;
        }
        if (kind == LinkKind.PIPE && spot instanceof Spot.Free) {
            Link added = Reshaping.linksAmong(board.selected(), board.model()).get(0);
            run.push(new Leg(new Spot.AtNode(added.to(), spot.place()), new ArrayList<>()));
        } else {
            run.clear();
        }
    }

    @Override
    public void back() {
        Leg leg = run.peek();
        if (leg == null) {
            return;
        }
        if (!leg.vertices().isEmpty()) {
            leg.vertices().remove(leg.vertices().size() - 1);
        } else if (run.size() == 1 || board.undo()) {
            run.pop();
        }
        showHint();
        if (mouse != null) {
            hover(mouse);
        }
    }

    @Override
    public void hover(Pointer pointer) {
        mouse = pointer;
        Leg leg = run.peek();
        if (leg == null) {
            showSnap(board.spotAt(pointer));
            return;
        }
        Spot spot = pointer.adding() ? new Spot.Free(pointer.place()) : board.spotAt(pointer);
        List<Point> band =
                Line.between(leg.start().place(), leg.vertices(), spot.place()).points();
        List<Point> rings = spot instanceof Spot.Free ? List.of(band.get(0)) : List.of(band.get(0), spot.place());
        double metres = board.metresAlong(band);
        String note = kind.hasLength() && metres > 0 ? board.lengthText(metres) : "";
        board.map().sketch(new SketchLayer(List.of(band), rings, List.copyOf(leg.vertices()), note));
    }

    @Override
    public void cancel() {
        run.clear();
        super.cancel();
    }
}
