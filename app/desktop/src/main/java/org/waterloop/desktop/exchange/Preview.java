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
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.networks.ReviewView;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;

/** The outcome of what is chosen in a form, worked out in the background at each change. It is empty meanwhile. */
final class Preview<T> {
    private final Jobs jobs;
    private final Function<T, ReviewView.Content> describe;
    private final ObjectProperty<Optional<T>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ReviewView.Content> content;
    private int round;

    Preview(T first, Jobs jobs, Function<T, ReviewView.Content> describe) {
        this.jobs = jobs;
        this.describe = describe;
        outcome.set(Optional.of(first));
        content = new SimpleObjectProperty<>(describe.apply(first));
    }

    ObservableValue<Optional<T>> outcome() {
        return outcome;
    }

    Node view(List<Node> choices) {
        VBox form = new VBox(10);
        form.getChildren().addAll(choices);
        ReviewView review = new ReviewView(content, List.of(), Messages.get("exchange.noNotes"));
        // A summary that grows takes its room from the list, since the dialog keeps its size.
        review.setPrefHeight(340);
        VBox.setVgrow(review, Priority.ALWAYS);
        form.getChildren().add(review);
        return form;
    }

    void follow(Supplier<T> work) {
        int own = ++round;
        outcome.set(Optional.empty());
        jobs.start(new Job<T>(
                "",
                Job.Kind.QUIET,
                progress -> work.get(),
                result -> {
                    if (own == round) {
                        outcome.set(Optional.of(result));
                        content.set(describe.apply(result));
                    }
                },
                failure -> {
                    if (own == round) {
                        content.set(new ReviewView.Content("", Failures.problems(failure)));
                    }
                }));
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
