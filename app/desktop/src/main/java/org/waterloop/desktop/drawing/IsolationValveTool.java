package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Picker;
import org.waterloop.figures.geometry.ValvePlace;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.SketchLayer;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Addition;
import org.waterloop.model.rework.Line;
import org.waterloop.model.rework.Valving;

/** A click near the end of a link places an isolation valve there, or takes away the one that is there. */
final class IsolationValveTool extends BoardTool {
    IsolationValveTool(Board board) {
        super(board);
    }

    @Override
    String hint() {
        return Messages.get("drawing.hint.isolationValve");
    }

    @Override
    public void hover(Pointer pointer) {
        board.map()
                .sketch(seatAt(pointer)
                        .flatMap(seat -> ValvePlace.of(
                                        seat,
                                        board.map().shape(),
                                        board.map().camera().viewport().getValue())
                                .<Layer>map(place -> new SketchLayer(
                                        List.of(List.of(place.point())),
                                        List.of(place.point()),
                                        List.of(),
                                        Valving.at(board.model(), seat)
                                                .map(valve -> Messages.get("drawing.step.remove", valve.id()))
                                                .orElse(""))))
                        .orElse(Layer.NONE));
    }

    @Override
    public void click(Pointer pointer) {
        seatAt(pointer).ifPresentOrElse(this::toggle, () -> board.refuse(Messages.get("drawing.valveNeedsLink")));
        hover(pointer);
    }

    private void toggle(IsolationValve.Seat seat) {
        Optional<IsolationValve> present = Valving.at(board.model(), seat);
        if (present.isPresent()) {
            String name = present.get().id();
            if (board.apply(Messages.get("drawing.step.remove", name), new Edit.Remove(Valving.idOf(present.get())))) {
                board.tell(Messages.get("drawing.removed", name));
            }
            return;
        }
        Addition addition = Valving.place(board.model(), seat);
        String name = addition.element().name();
        if (board.apply(Messages.get("drawing.step.isolationValve", name), addition.edit())) {
            board.tell(Messages.get(
                    "drawing.valvePlaced",
                    name,
                    seat.link(),
                    seat.end().nodeOf(board.model().links().get(seat.link()))));
        }
    }

    private Optional<IsolationValve.Seat> seatAt(Pointer pointer) {
        return new Picker(board.map().shape())
                .nearestLink(pointer.place(), board.map().reach())
                .map(link -> {
                    Line line = board.lineOf(board.model().links().get(link.name()));
                    return new IsolationValve.Seat(
                            link.name(),
                            line.nearestTo(pointer.place()).along() <= line.length() / 2
                                    ? IsolationValve.End.START
                                    : IsolationValve.End.END);
                });
    }
}
