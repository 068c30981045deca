package org.waterloop.desktop.problems;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.state.InputCheck;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.check.ControlChecks;
import org.waterloop.model.check.Review;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.Results;

/** The problems of the project, of its review and of its last results, errors first. The model is checked again after each edit. */
final class ProblemList {
    private static final int LARGE = 5000;
    private static final Duration HEAD_START = Duration.ofMillis(100);

    private final OpenProject project;
    private final Outcome outcome;
    private final Selection selection;
    private final Consumer<Subject> editors;
    private final ObjectProperty<List<Problem>> all = new SimpleObjectProperty<>(List.of());
    private List<Problem> ofInput = List.of();

    ProblemList(OpenProject project, Outcome outcome, Selection selection, Consumer<Subject> editors, Jobs jobs) {
        this.editors = editors;
        this.project = project;
        this.outcome = outcome;
        this.selection = selection;
        Latest<List<Problem>> check = new Latest<>(jobs, List.of(), this::plan, Failures::problems);
        // Also for a list that equals the last, which another project may have had.
        check.value().subscribe(() -> {
            ofInput = check.value().getValue();
            merge();
        });
        project.onSwitch(() -> {
            ofInput = List.of();
            merge();
        });
        project.model().subscribe(check::refresh);
        // A change that no longer fits comes and goes without the model showing it.
        project.overridden().subscribe((before, now) -> check.refresh());
        // Saving leaves the model as it is, but the files are read again.
        project.history().map(history -> history.unsavedEdits() == 0).subscribe((before, saved) -> check.refresh());
        outcome.situation().subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                merge();
            }
        });
        check.wanted().set(true);
    }

    ObservableValue<List<Problem>> all() {
        return all;
    }

    ObservableValue<String> title() {
        return all.map(
                problems -> Messages.get("problems.show") + (problems.isEmpty() ? "" : " (" + problems.size() + ")"));
    }

    /** What an empty list says. */
    ObservableValue<String> whenNone() {
        return project.model()
                .map(model -> Messages.get(model.nodes().isEmpty() ? "problems.noNodes" : "problems.none"));
    }

    ObservableValue<Boolean> hasErrors() {
        return all.map(problems -> problems.stream().anyMatch(Problem::isError));
    }

    /** Shows its subject on the map or in an editor. False when the model has no such thing. */
    boolean goTo(Problem problem) {
        Model model = project.model().getValue();
        Optional<ElementId> element = Optional.ofNullable(problem.element())
                .filter(id -> model.find(id).isPresent());
        if (element.filter(id -> id.table().equals(Table.NODES) || id.table().equals(Table.LINKS))
                .isPresent()) {
            selection.reveal(element.get());
            return true;
        }
        Optional<Subject> subject = element.<Subject>map(Subject.Named::new).or(() -> controlOrRuleOf(problem, model));
        subject.ifPresent(editors);
        return subject.isPresent();
    }

    /** Problems in the same words come in the order of their rows. */
    private Optional<Subject> controlOrRuleOf(Problem problem, Model model) {
        long earlier = all.get().stream()
                .takeWhile(other -> !other.equals(problem))
                .filter(other -> other.message().equals(problem.message()))
                .count();
        return Stream.<Subject>concat(
                        ControlChecks.controlsWith(problem, model).stream().map(Subject.ControlAt::new),
                        ControlChecks.rulesWith(problem, model).stream().map(Subject.RuleAt::new))
                .limit(earlier + 1)
                .reduce((first, later) -> later);
    }

    private Supplier<List<Problem>> plan() {
        InputCheck input = project.check();
        return () -> problemsOf(input);
    }

    /** Checking a large model takes a core and much memory, so it first lets the window show the edit. */
    private static List<Problem> problemsOf(InputCheck input) {
        Model model = input.edited();
        if (model.links().size() > LARGE) {
            LockSupport.parkNanos(HEAD_START.toNanos());
        }
        return Stream.concat(input.problems().stream(), Review.of(model).stream())
                .filter(problem -> !model.nodes().isEmpty() || !isOfEmptiness(problem))
                .toList();
    }

    /** That nothing has been drawn yet is no fault: {@link #whenNone} says what to do. */
    private static boolean isOfEmptiness(Problem problem) {
        return Validation.of(Model.empty()).stream()
                .anyMatch(lack -> lack.message().equals(problem.message()));
    }

    private void merge() {
        List<Problem> ofRun =
                outcome.situation().getValue().results().map(Results::problems).orElse(List.of());
        all.set(Stream.concat(ofInput.stream(), ofRun.stream())
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .toList());
    }
}
