package org.waterloop.desktop.networks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectKinds;
import org.waterloop.desktop.state.InputCheck;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.Formats;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Progress;
import org.waterloop.study.network.Boundaries;
import org.waterloop.study.network.Extract;
import org.waterloop.study.network.Merger;
import org.waterloop.workspace.Workspace;

/** Works out an extract or a merger, and lets the user look it over before anything is written. */
record Offshoots(OpenProject project, NewProject newProject, Jobs jobs, Dialogs dialogs) {
    /** Both outcomes, so that the user can switch between them. */
    private record Mergers(Map<Merger.Choice, Merger> byChoice, List<Path> inputs) {}

    /** Of the active scenario. */
    void extract(Set<ElementId> chosen) {
        List<Dialogs.Answer<Optional<Boundaries>>> answers = new ArrayList<>();
        for (Boundaries kind : Boundaries.values()) {
            answers.add(new Dialogs.Answer<>(
                    Optional.of(kind), Messages.get("networks." + kind.name().toLowerCase(Locale.ROOT))));
        }
        answers.add(new Dialogs.Answer<>(Optional.empty(), Messages.get("shell.cancel")));
        InputCheck input = project.check();
        Workspace source = project.workspace().orElseThrow();
        dialogs.ask(
                        Messages.get("networks.boundaries"),
                        Messages.get("networks.boundariesText"),
                        answers,
                        Optional.empty())
                .ifPresent(kind -> work(
                        "networks.extracting",
                        "networks.extractFailed",
                        progress -> {
                            ProblemException.throwIfErrors(input.problems());
                            return Extract.of(input.edited(), chosen, kind, progress);
                        },
                        extract -> {
                            ReviewView.Content content = new ReviewView.Content(summary(extract), extract.notes());
                            if (approve(
                                    "networks.extractTitle",
                                    () -> new ReviewView(new SimpleObjectProperty<>(content), List.of()))) {
                                newProject.save(
                                        extract.model(),
                                        source.file(),
                                        Messages.get("networks.partName"),
                                        source.files());
                            }
                        }));
    }

    static String summary(Extract extract) {
        Extract.Agreement agreement = extract.agreement();
        Units units = Units.of(extract.model().options());
        return size(extract.model())
                + (agreement == null
                        ? ""
                        : "\n"
                                + Messages.get(
                                        "networks.agreement",
                                        words(agreement.head(), units.unit(Dimension.LENGTH)),
                                        words(agreement.flow(), units.unit(Dimension.FLOW))));
    }

    private static String words(Extract.Difference difference, Unit unit) {
        return Messages.get(
                "networks.difference",
                Numerals.ofUser().fixed(unit.fromModel(difference.size()), 3) + " " + unit.symbol(),
                difference.element(),
                difference.time());
    }

    private static String size(Model model) {
        return Messages.count("status.nodes", model.nodes().size()) + " · "
                + Messages.count("status.links", model.links().size());
    }

    /** With the base, whose scenarios come along. */
    void merge() {
        Workspace source = project.workspace().orElseThrow();
        InputCheck input = project.check();
        Model ours = project.whole().getValue();
        List<Path> members = source.files();
        List<Dialogs.FileKind> kinds = List.of(ProjectKinds.anyFormat());
        dialogs.chooseFileToOpen(
                        Messages.get("networks.mergeWith"),
                        Optional.ofNullable(source.file().getParent()),
                        kinds)
                .ifPresent(file -> work(
                        "networks.merging",
                        "networks.mergeFailed",
                        progress -> {
                            ProblemException.throwIfErrors(input.problems());
                            Project other = Formats.read(file);
                            Map<Merger.Choice, Merger> byChoice = new EnumMap<>(Merger.Choice.class);
                            for (Merger.Choice choice : Merger.Choice.values()) {
                                byChoice.put(choice, Merger.of(ours, other.orThrow(), choice));
                            }
                            return new Mergers(
                                    byChoice,
                                    Stream.concat(members.stream(), other.files().stream())
                                            .toList());
                        },
                        mergers -> review(mergers, source.file())));
    }

    private void review(Mergers mergers, Path source) {
        ObjectProperty<Merger.Choice> choice = new SimpleObjectProperty<>(Merger.Choice.KEEP_OURS);
        ObservableValue<Merger> merger = choice.map(mergers.byChoice()::get);
        ObservableValue<ReviewView.Content> content = merger.map(chosen -> new ReviewView.Content(
                size(chosen.model()) + " · "
                        + Messages.count(
                                "networks.conflicts", chosen.conflicts().size()),
                Stream.concat(chosen.notes().stream(), chosen.conflicts().stream())
                        .toList()));
        if (approve(
                "networks.mergeTitle",
                () -> new ReviewView(content, merger.getValue().conflicts().isEmpty() ? List.of() : choices(choice)))) {
            newProject.save(merger.getValue().model(), source, Messages.get("networks.mergedName"), mergers.inputs());
        }
    }

    private boolean approve(String title, Supplier<Node> view) {
        return dialogs.fillIn(
                Messages.get(title),
                view,
                new SimpleStringProperty(Messages.get("networks.save")),
                new SimpleBooleanProperty(true));
    }

    private <T> void work(String title, String failure, Function<Progress, T> task, Consumer<T> next) {
        jobs.start(new Job<>(Messages.get(title), Job.Kind.CANCELLABLE, task, next, thrown -> {
            if (!(thrown instanceof CancellationException)) {
                dialogs.showFailure(Messages.get(failure), thrown);
            }
        }));
    }

    private static List<Node> choices(ObjectProperty<Merger.Choice> choice) {
        ToggleGroup group = new ToggleGroup();
        List<Node> buttons = new ArrayList<>();
        for (Merger.Choice each : Merger.Choice.values()) {
            String word = each.name().toLowerCase(Locale.ROOT);
            RadioButton button = new RadioButton(Messages.get("networks." + word));
            button.setId("networks-" + word);
            button.setToggleGroup(group);
            button.setSelected(each == choice.get());
            button.selectedProperty().subscribe(selected -> {
                if (selected) {
                    choice.set(each);
                }
            });
            buttons.add(button);
        }
        return buttons;
    }
}
