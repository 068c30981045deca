package org.waterloop.desktop.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.LargeEdit;
import org.waterloop.desktop.networks.ReviewView;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.exchange.Import;
import org.waterloop.formats.exchange.ImportFile;
import org.waterloop.formats.exchange.Parcel;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Shows what a file would add and which of its lines are refused, and takes it in as one undo step. */
record Importing(OpenProject project, Jobs jobs, Dialogs dialogs) {
    private static final int MOST_LINES = 6;

    private record Tried(Function<ImportFile.Choices, Import> again, Import first) {}

    void start(Parcel parcel) {
        Model whole = project.whole().getValue();
        String active = project.scenario().getValue().orElse(null);
        dialogs.chooseFileToOpen(
                        title(parcel), project.file().getValue().map(Path::getParent), ExchangeFeature.kinds(parcel))
                .ifPresent(path -> jobs.start(new Job<>(
                        title(parcel),
                        Job.Kind.AWAITED,
                        progress -> {
                            ImportFile file = ImportFile.read(path);
                            Function<ImportFile.Choices, Import> again =
                                    choices -> file.into(whole, active, parcel, choices);
                            return new Tried(again, again.apply(ImportFile.Choices.USUAL));
                        },
                        tried -> review(parcel, tried).ifPresent(result -> take(result, path, whole, active)),
                        failure -> fail(path, failure))));
    }

    private static String title(Parcel parcel) {
        return Messages.get("exchange.importTitle", ExchangeFeature.noun(parcel));
    }

    private void fail(Path file, Throwable failure) {
        dialogs.showFailure(Messages.get("exchange.notImported", Disk.nameOf(file)), failure);
    }

    private Optional<Import> review(Parcel parcel, Tried tried) {
        ReviewForm<Import> review = new ReviewForm<>(tried.first(), jobs, Importing::describe);
        boolean accepted = dialogs.fillIn(
                title(parcel),
                () -> review.view(choices(
                        parcel, choices -> review.follow(() -> tried.again().apply(choices)))),
                new SimpleStringProperty(Messages.get("exchange.import")),
                review.outcome()
                        .map(result -> result.filter(found -> !found.summary().isEmpty())
                                .isPresent()));
        return review.outcome().getValue().filter(result -> accepted);
    }

    private static ReviewView.Content describe(Import result) {
        List<Message> added = result.summary();
        Stream<String> lines =
                added.stream().limit(MOST_LINES).map(Terms::sentence).map(Terms::capitalised);
        Stream<String> more = added.size() > MOST_LINES
                ? Stream.of(Messages.get("shell.andMore", added.size() - MOST_LINES))
                : Stream.empty();
        return new ReviewView.Content(
                added.isEmpty()
                        ? Messages.get("exchange.nothing")
                        : Stream.concat(lines, more).collect(Collectors.joining("\n")),
                result.problems().stream().map(Importing::marked).toList());
    }

    /** The list does not show how severe a problem is. */
    private static Problem marked(Problem problem) {
        return problem.isError()
                ? new Problem(
                        problem.severity(),
                        problem.place(),
                        problem.element(),
                        Message.of("refused: {0}", problem.message()))
                : problem;
    }

    private static List<Node> choices(Parcel parcel, Consumer<ImportFile.Choices> changed) {
        TextField name = new TextField();
        name.setPromptText(Messages.get("exchange.asInFile"));
        ComboBox<Optional<FlowUnit>> unit = new ComboBox<>();
        unit.getItems().add(Optional.empty());
        Stream.of(FlowUnit.values()).map(Optional::of).forEach(unit.getItems()::add);
        unit.setConverter(Widgets.converter(flow -> flow.map(Terms::choice).orElse(Messages.get("exchange.asInFile"))));
        unit.setValue(Optional.empty());
        Runnable tell = () -> changed.accept(
                new ImportFile.Choices(name.getText().strip(), unit.getValue().orElse(null)));
        name.textProperty().subscribe((before, now) -> tell.run());
        unit.valueProperty().subscribe((before, now) -> tell.run());
        Node units = ReviewForm.row("exchange.unit", unit);
        return parcel == Parcel.DEMAND_POINTS ? List.of(units) : List.of(ReviewForm.row("exchange.name", name), units);
    }

    /** The edit holds whole lists and junctions, so it would undo an edit that was made while the file was read. */
    private void take(Import result, Path file, Model whole, @Nullable String active) {
        try {
            if (!whole.equals(project.whole().getValue())
                    || !Optional.ofNullable(active).equals(project.scenario().getValue())) {
                throw new ProblemException(Problem.error(Messages.get("exchange.changed")));
            }
            new LargeEdit(Messages.get("exchange.step", Disk.nameOf(file)), result.edit())
                    .apply(
                            project,
                            jobs,
                            () -> Optional.ofNullable(result.scenario()).ifPresent(project::activate),
                            failure -> fail(file, failure));
        } catch (ProblemException refusal) {
            fail(file, refusal);
        }
    }
}
