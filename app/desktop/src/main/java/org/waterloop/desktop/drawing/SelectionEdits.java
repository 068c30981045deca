package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.LargeEdit;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Pipe;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Removal;
import org.waterloop.model.rework.Reshaping;

/** What can be done to the selected elements, each as one step. */
record SelectionEdits(Board board) {
    /** Storing the removal of more elements would keep the window waiting. */
    private static final int MOST_AT_ONCE = 1000;

    void remove(Jobs jobs) {
        Set<ElementId> chosen = board.selected();
        Removal removal = Removal.of(board.model(), chosen);
        String step = Messages.get("drawing.step.remove", Wording.elements(chosen));
        Runnable report = () -> board.tell(Wording.of(removal));
        if (chosen.size() > MOST_AT_ONCE) {
            board.apply(new LargeEdit(step, removal.edit()), jobs, report);
        } else if (board.apply(step, removal.edit())) {
            report.run();
        }
        board.map().tool().getValue().cancel();
    }

    void reverse() {
        List<ElementId> links = links(link -> !(link instanceof Hydrant));
        if (change("drawing.step.reverse", links, Reshaping.reverse(board.model(), links))) {
            Link first = board.model().links().get(links.get(0).name());
            board.tell(
                    links.size() == 1
                            ? Messages.get("drawing.runsFrom", first.id(), first.from(), first.to())
                            : Messages.get("drawing.reversed", Wording.elements(links)));
        }
    }

    void takeDrawnLengths() {
        List<ElementId> pipes = links(Pipe.class::isInstance);
        if (change("drawing.step.length", pipes, Reshaping.takeDrawnLengths(board.model(), pipes))) {
            board.tell(board.withScaleWarning(Messages.get("drawing.lengthFromMap", Wording.elements(pipes))));
        }
    }

    void setLength(double metres) {
        List<ElementId> pipes = links(Pipe.class::isInstance);
        if (change("drawing.step.length", pipes, Reshaping.setLength(board.model(), pipes, metres))) {
            board.tell(Messages.get("drawing.lengthSet", Wording.elements(pipes), board.lengthText(metres)));
        }
    }

    void straighten() {
        Link link = Reshaping.linksAmong(board.selected(), board.model()).get(0);
        change(
                "drawing.step.vertices",
                List.of(ElementId.link(link.id())),
                Reshaping.setVertices(board.model(), link.id(), List.of()));
    }

    boolean includes(Predicate<Link> wanted) {
        return board.selected().stream()
                .anyMatch(
                        element -> board.model().find(element).orElse(null) instanceof Link link && wanted.test(link));
    }

    private boolean change(String stepKey, List<ElementId> elements, Edit edit) {
        boolean done = board.apply(Messages.get(stepKey, Wording.elements(elements)), edit);
        board.map().tool().getValue().cancel();
        return done;
    }

    private List<ElementId> links(Predicate<Link> wanted) {
        return Reshaping.linksAmong(board.selected(), board.model()).stream()
                .filter(wanted)
                .map(link -> ElementId.link(link.id()))
                .toList();
    }
}
