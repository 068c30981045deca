package org.waterloop.desktop.viewer;

import java.util.List;
import java.util.OptionalInt;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;

/** Goes to the next line that holds a text, at each Enter; with Shift, to the one before. */
final class FindBox extends TextField {
    private static final KeyCombination FIND = KeyCombination.keyCombination("Shortcut+F");
    private static final PseudoClass NOT_FOUND = PseudoClass.getPseudoClass("danger");

    private final TextView view;
    private final Jobs jobs;

    FindBox(TextView view, Jobs jobs) {
        this.view = view;
        this.jobs = jobs;
        setId("viewer-find");
        getStyleClass().add("filter");
        setPromptText(Messages.get("viewer.find"));
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (FIND.match(event)) {
                requestFocus();
                selectAll();
                event.consume();
            }
        });
        textProperty().subscribe(() -> pseudoClassStateChanged(NOT_FOUND, false));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                find(event.isShiftDown() ? -1 : 1);
            }
        });
    }

    private void find(int step) {
        List<String> lines = view.getItems();
        String wanted = getText();
        int from = Math.max(view.getSelectionModel().getSelectedIndex(), step < 0 ? 0 : -1);
        jobs.start(new Job<>(
                "",
                Job.Kind.QUIET,
                progress -> LineSearch.next(lines, wanted, from, step),
                this::show,
                failure -> show(OptionalInt.empty())));
    }

    private void show(OptionalInt found) {
        pseudoClassStateChanged(NOT_FOUND, found.isEmpty());
        found.ifPresent(index -> view.at(index + 1));
    }
}
