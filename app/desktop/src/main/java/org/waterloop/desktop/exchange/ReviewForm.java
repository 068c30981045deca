package org.waterloop.desktop.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.networks.ReviewView;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;

/** Choices above a review of their outcome, which is worked out in the background at each change and is empty meanwhile. */
final class ReviewForm<T> {
    private final Function<T, ReviewView.Content> describe;
    private final ObjectProperty<Optional<T>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final Latest<Tried<T>> latest;
    private Supplier<T> work;

    /** Without a result, the content says why there is none. */
    private record Tried<T>(Optional<T> result, ReviewView.Content content) {}

    ReviewForm(T first, Jobs jobs, Function<T, ReviewView.Content> describe) {
        this.describe = describe;
        work = () -> first;
        latest = new Latest<>(
                jobs,
                tried(first),
                this::plan,
                failure -> new Tried<>(Optional.empty(), new ReviewView.Content("", Failures.problems(failure))));
        // Not only on a change: other choices may have an equal result.
        latest.value().subscribe(() -> outcome.set(latest.value().getValue().result()));
        outcome.set(latest.value().getValue().result());
    }

    private Tried<T> tried(T result) {
        return new Tried<>(Optional.of(result), describe.apply(result));
    }

    private Supplier<Tried<T>> plan() {
        Supplier<T> chosen = work;
        return () -> tried(chosen.get());
    }

    ObservableValue<Optional<T>> outcome() {
        return outcome;
    }

    Node view(List<Node> choices) {
        VBox form = new VBox(10);
        form.getChildren().addAll(choices);
        ReviewView review =
                new ReviewView(latest.value().map(Tried::content), List.of(), Messages.get("exchange.noNotes"));
        // A summary that grows takes its room from the list, since the dialog keeps its size.
        review.setPrefHeight(340);
        VBox.setVgrow(review, Priority.ALWAYS);
        form.getChildren().add(review);
        return form;
    }

    void follow(Supplier<T> chosen) {
        work = chosen;
        outcome.set(Optional.empty());
        latest.refresh();
        latest.wanted().set(true);
    }

    static Node row(String key, Control control) {
        control.setId(key.replace('.', '-'));
        control.setPrefWidth(280);
        Label label = new Label(Messages.get(key));
        label.setLabelFor(control);
        label.setMinWidth(130);
        HBox row = new HBox(10, label, control);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
