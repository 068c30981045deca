package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.LargeEdit;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Addition;
import org.waterloop.model.rework.Line;
import org.waterloop.model.rework.Rounding;
import org.waterloop.model.rework.Spot;

/** What the drawing tools work with: the map, the project, the selection, and two lines of text for the user. */
final class Board {
    private final MapModel map;
    private final OpenProject project;
    private final Selection selection;
    private final StringProperty hint = new SimpleStringProperty("");
    private final ObjectProperty<News> news = new SimpleObjectProperty<>(News.NONE);
    private boolean editing;

    /** What has just been done, or why it could not be. */
    record News(String text, boolean refusal) {
        static final News NONE = new News("", false);
    }

    Board(MapModel map, OpenProject project, Selection selection) {
        this.map = map;
        this.project = project;
        this.selection = selection;
        map.tool().subscribe((before, now) -> {
            hint.set("");
            news.set(News.NONE);
        });
        selection.elements().subscribe((before, now) -> news.set(News.NONE));
        project.model().subscribe((before, now) -> {
            news.set(News.NONE);
            // After an undo, or an edit elsewhere, work in progress may start at a node that has gone.
            if (!editing) {
                map.tool().getValue().cancel();
            }
        });
    }

    MapModel map() {
        return map;
    }

    Selection selection() {
        return selection;
    }

    Set<ElementId> selected() {
        return selection.elements().getValue();
    }

    Model model() {
        return project.model().getValue();
    }

    /** What the tool expects next. */
    StringProperty hint() {
        return hint;
    }

    ObservableValue<News> news() {
        return news;
    }

    void tell(String text) {
        news.set(new News(text, false));
    }

    void refuse(String reason) {
        news.set(new News(reason, true));
    }

    /** False, with the reason in the news, if the edit is refused. */
    boolean apply(String stepName, Edit edit) {
        return attempt(() -> project.apply(stepName, edit));
    }

    void apply(LargeEdit edit, Jobs jobs, Runnable onDone) {
        attempt(() -> edit.apply(project, jobs, onDone, failure -> refuse(Failures.line(failure))));
    }

    /** Also selects the new element. */
    boolean add(String stepKey, Supplier<Addition> work) {
        return attempt(() -> {
            Addition addition = work.get();
            project.apply(Messages.get(stepKey, addition.element().name()), addition.edit());
            selection.set(List.of(addition.element()));
        });
    }

    boolean undo() {
        return attempt(project::undo);
    }

    /** Runs work that may throw a {@link ProblemException}, while the view stays where it is. */
    boolean attempt(Runnable work) {
        map.camera().hold();
        editing = true;
        try {
            work.run();
            return true;
        } catch (ProblemException refused) {
            refuse(Terms.capitalised(Terms.sentence(refused.problems().get(0).message())));
            return false;
        } finally {
            editing = false;
        }
    }

    /** The node or the point of a pipe under the mouse, or else open ground. */
    Spot spotAt(Pointer pointer) {
        Element target = pointer.target().get().flatMap(model()::find).orElse(null);
        if (target instanceof Node node) {
            return new Spot.AtNode(node.id(), Objects.requireNonNull(node.position()));
        }
        return target instanceof Pipe pipe
                ? new Spot.OnPipe(
                        pipe.id(), lineOf(pipe).nearestTo(pointer.place()).point())
                : new Spot.Free(rounded(pointer.place()));
    }

    /** Of a link that is on the map. */
    Line lineOf(Link link) {
        return Line.of(link.route(), model()).orElseThrow();
    }

    /** With no more digits than the mouse can point out. */
    Point rounded(Point place) {
        return Rounding.of(place, 1 / map.camera().viewport().getValue().scale());
    }

    boolean isNear(Point one, Point other) {
        return one.distanceTo(other) <= map.reach();
    }

    double metresAlong(List<Point> points) {
        return map.shape().scale().lengthOf(new Line(points));
    }

    String lengthText(double metres) {
        Unit unit = Units.of(model().options()).unit(Dimension.LENGTH);
        return Numerals.ofUser().fixed(unit.fromModel(metres), 1) + " " + unit.symbol();
    }

    /** Adds a warning to a hint about lengths, if the map is a schematic drawing. */
    String withScaleWarning(String text) {
        return map.shape().scale().agreed() ? text : text + " " + Messages.get("drawing.notToScale");
    }
}
