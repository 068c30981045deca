package org.waterloop.desktop.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;

/** The form at the left, and the verdict above the table at the right. */
final class StudyView extends BorderPane {
    private final StudyModel<?> study;
    private final FormView inputs;
    /** The form has made room for the findings. */
    final BooleanProperty folded = new SimpleBooleanProperty();

    private final SplitPane body = new SplitPane();
    private final HBox actions = Widgets.styled(new HBox(), "study-actions");

    StudyView(StudyModel<?> study, Selection selection, ObservableValue<Model> model, BooleanProperty onMap) {
        this.study = study;
        Theme.style(this, "study");
        inputs = new FormView(study, model);
        ScrollPane form = new ScrollPane(inputs);
        form.setFitToWidth(true);
        form.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(form, Priority.ALWAYS);
        Button run = runButton();
        Hyperlink fold = foldLink("fold", MaterialDesignC.CHEVRON_DOUBLE_LEFT, true);
        Hyperlink unfold = foldLink("unfold", MaterialDesignC.CHEVRON_DOUBLE_RIGHT, false);
        HBox runBar = Widgets.styled(new HBox(run, progressBar(), fold), "study-run");
        setLeft(new HBox(
                Widgets.shownWhen(Widgets.styled(new VBox(runBar, form), "study-left"), folded.not()),
                Widgets.shownWhen(Widgets.styled(new VBox(unfold), "study-rail"), folded)));
        folded.subscribe((before, now) -> (now ? unfold : fold).requestFocus());
        focusedProperty().subscribe(focused -> {
            if (focused) {
                (folded.get() ? unfold : run).requestFocus();
            }
        });

        ResultTableView table = new ResultTableView(study.table(), this::caption, selection, model);
        table.setId(study.key() + "-table");
        Offer.setApartFromRun(table);
        ObservableValue<Boolean> hasTables =
                study.findings().map(found -> !found.tables().isEmpty());
        table.visibleProperty().bind(hasTables);
        body.getItems().add(table);
        CheckBox colours = new CheckBox(Messages.get("study.onMap"));
        colours.setId(study.key() + "-on-map");
        colours.setMinWidth(USE_PREF_SIZE);
        colours.selectedProperty().bindBidirectional(onMap);
        Widgets.shownWhen(colours, study.overlay().map(overlay -> !overlay.isEmpty()));
        actions.setMinWidth(USE_PREF_SIZE);
        HBox bar = Widgets.styled(new HBox(choices(), actions, colours), "study-bar");
        VBox right = new VBox(verdict(), bar, body);
        VBox.setVgrow(body, Priority.ALWAYS);
        body.setMinSize(0, 0);
        body.setPrefHeight(0);
        right.setMinSize(0, 0);
        setCenter(right);
        setMinSize(0, 0);
    }

    void addToForm(int line, Node input) {
        inputs.getChildren().add(line, input);
    }

    void addAction(Node action) {
        actions.getChildren().add(action);
    }

    void setSide(Optional<Node> side, double tableShare) {
        if (!side.equals(body.getItems().stream().skip(1).findFirst())) {
            body.getItems().remove(1, body.getItems().size());
            side.ifPresent(body.getItems()::add);
            body.setDividerPositions(tableShare);
        }
    }

    private String caption() {
        // The note comes first, since it says how far the verdict can be trusted.
        return (study.note().getValue() + " " + study.findings().getValue().verdict()).strip();
    }

    private Hyperlink foldLink(String name, Ikon icon, boolean folds) {
        return Widgets.iconLink(study.key() + "-" + name, icon, Messages.get("study." + name), () -> folded.set(folds));
    }

    private Button runButton() {
        Button run = Widgets.styled(new Button(), "accent", "small");
        run.setId(study.key() + "-run");
        run.textProperty().bind(study.isRunning().map(running -> Messages.get(running ? "shell.cancel" : "study.run")));
        run.setOnAction(event -> {
            if (study.isRunning().get()) {
                study.cancel();
            } else {
                study.run();
            }
        });
        return run;
    }

    private Node progressBar() {
        ProgressBar progress = new ProgressBar();
        // A bar without a value is animated even while it is hidden.
        progress.progressProperty()
                .bind(study.isRunning()
                        .flatMap(running -> running ? study.progress() : null)
                        .orElse(0));
        progress.visibleProperty().bind(study.isRunning());
        progress.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(progress, Priority.ALWAYS);
        return progress;
    }

    private Node verdict() {
        Region dot = new Region();
        Label verdict = Widgets.label(study.findings().map(Findings::verdict), "verdict");
        verdict.setId(study.key() + "-verdict");
        verdict.setGraphic(dot);
        study.findings()
                .subscribe(found ->
                        dot.getStyleClass().setAll("dot", found.tone().name().toLowerCase(Locale.ROOT)));
        Label note = Widgets.label(study.note(), "caution");
        note.setId(study.key() + "-note");
        Widgets.shownWhen(
                note, note.textProperty().isNotEmpty().and(study.isRunning().not()));
        for (Label label : List.of(verdict, note)) {
            label.setWrapText(true);
            label.setMinHeight(USE_PREF_SIZE);
        }
        Label pace = Widgets.shownWhen(Widgets.label(study.pace(), "muted"), study.isRunning());
        return Widgets.styled(new VBox(verdict, note, pace), "study-verdict");
    }

    private Node choices() {
        FlowPane choices = Widgets.styled(new FlowPane(), "study-tables");
        HBox.setHgrow(choices, Priority.ALWAYS);
        List<ToggleButton> buttons = new ArrayList<>();
        @SuppressWarnings("ReferenceEquality") // Two tables with the same rows are still two.
        Runnable mark = () -> buttons.forEach(button ->
                button.setSelected(button.getUserData() == study.table().getValue()));
        study.findings().subscribe(found -> {
            buttons.clear();
            for (int place = 0;
                    found.tables().size() > 1 && place < found.tables().size();
                    place++) {
                int chosen = place;
                ToggleButton button = Widgets.styled(
                        new ToggleButton(found.tables().get(place).title()), "flat");
                button.setId(study.key() + "-table-" + place);
                button.setMnemonicParsing(false);
                button.setUserData(found.tables().get(place));
                button.setOnAction(event -> {
                    study.showTable(chosen);
                    mark.run();
                });
                buttons.add(button);
            }
            choices.getChildren().setAll(buttons);
            mark.run();
        });
        study.table().subscribe(now -> mark.run());
        return choices;
    }
}
