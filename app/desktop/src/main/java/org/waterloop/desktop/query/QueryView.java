package org.waterloop.desktop.query;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.runs.SavedRuns;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Model;
import org.waterloop.workspace.query.QueryColumn;

/** The aids at the left, and the editor above the answer at the right. */
final class QueryView extends BorderPane {
    private static final KeyCombination ASK = KeyCombination.keyCombination("Shortcut+Enter");

    private final QueryModel model;
    private final TextArea editor = new TextArea();

    QueryView(
            QueryModel model,
            SavedQueries queries,
            SavedRuns runs,
            ObservableValue<Model> network,
            Selection selection,
            Dialogs dialogs) {
        this.model = model;
        Theme.style(this, "study");
        Theme.style(this, "query");
        editor.setId("query-editor");
        editor.setWrapText(true);
        editor.setPrefRowCount(4);
        editor.setAccessibleText(Messages.get("query.title"));
        // A text area keeps Tab for itself, and lets the keyboard go only with Ctrl.
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                editor.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        editor.textProperty().bindBidirectional(model.sql);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (ASK.match(event)) {
                model.ask();
                event.consume();
            }
        });
        // The builder starts by writing its own query.
        String earlier = model.sql.get();
        ScrollPane builder = new ScrollPane(new BuilderView(model.sql::set));
        if (!earlier.isEmpty()) {
            model.sql.set(earlier);
        }
        builder.setFitToWidth(true);
        setLeft(aids(List.of(builder, new TablesView(network, editor), new SavedView(model, queries, dialogs))));
        ResultTableView table = new ResultTableView(
                model.shown().map(Shown::table), () -> model.shown().getValue().verdict(), selection, network);
        table.setId("query-answer");
        table.visibleProperty()
                .bind(model.shown().map(now -> !now.answer().columns().isEmpty()));
        BorderPane answer = new BorderPane(table);
        answer.setTop(new VBox(askBar(runs), answerBar()));
        answer.setMinSize(0, 0);
        SplitPane right = new SplitPane(editor, answer);
        right.setOrientation(Orientation.VERTICAL);
        right.setDividerPositions(0.32);
        setCenter(right);
        setMinSize(0, 0);
    }

    void startTyping() {
        // A split pane puts its items in the scene only once it has its skin.
        applyCss();
        editor.requestFocus();
    }

    static <T> ComboBox<T> chooser(String id, Function<T, String> text) {
        ComboBox<T> box = new ComboBox<>();
        box.setId(id);
        box.setConverter(Widgets.converter(text));
        return box;
    }

    private static Node aids(List<Region> pages) {
        BorderPane left = Widgets.styled(new BorderPane(), "study-left", "query-left");
        HBox buttons = Widgets.styled(new HBox(), "study-tables");
        List<String> names = List.of("build", "tables", "saved");
        for (int place = 0; place < names.size(); place++) {
            Region page = Widgets.styled(pages.get(place), "query-page");
            page.setMinHeight(0);
            ToggleButton button = Widgets.styled(new ToggleButton(Messages.get("query." + names.get(place))), "flat");
            button.setId("query-" + names.get(place));
            button.setOnAction(event -> {
                left.setCenter(page);
                button.setSelected(true);
            });
            left.centerProperty().subscribe(shown -> button.setSelected(page.equals(shown)));
            buttons.getChildren().add(button);
        }
        left.setTop(buttons);
        left.setCenter(pages.get(0));
        return left;
    }

    private Node askBar(SavedRuns runs) {
        Button ask = Widgets.styled(new Button(), "accent", "small");
        ask.setId("query-ask");
        ask.setMinWidth(84);
        ask.setTooltip(new Tooltip(ASK.getDisplayText()));
        ask.textProperty().bind(model.isRunning().map(running -> Messages.get(running ? "shell.cancel" : "query.ask")));
        ask.setOnAction(event -> {
            if (model.isRunning().get()) {
                model.cancel();
            } else {
                model.ask();
            }
        });
        return Widgets.styled(
                new HBox(
                        ask,
                        Widgets.label(Messages.get("query.of"), "muted"),
                        runChooser("query-run", model.run, runs),
                        Widgets.label(Messages.get("query.other"), "muted"),
                        runChooser("query-other", model.other, runs)),
                "query-bar");
    }

    private Node runChooser(String id, ObjectProperty<RunChoice> choice, SavedRuns runs) {
        ComboBox<RunChoice> box = chooser(id, RunChoice::title);
        RunChoice first = choice.get();
        runs.contents().subscribe(now -> offer(box, model.choices(first), choice.get()));
        link(box, choice);
        return box;
    }

    /** A box loses its value while its items change, which is no choice of the user's. */
    private static <T> void link(ComboBox<T> box, Property<T> choice) {
        choice.subscribe(box::setValue);
        box.valueProperty().subscribe((before, now) -> {
            if (now != null && box.getUserData() == null) {
                choice.setValue(now);
            }
        });
    }

    private static <T> void offer(ComboBox<T> box, List<T> items, T chosen) {
        if (!box.getItems().equals(items)) {
            box.setUserData(items);
            box.getItems().setAll(items);
            box.setValue(items.contains(chosen) ? chosen : items.get(0));
            box.setUserData(null);
        }
    }

    private Node answerBar() {
        Label verdict = Widgets.label(model.shown().map(Shown::verdict), "verdict");
        verdict.setId("query-verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(USE_PREF_SIZE);
        ComboBox<String> colour = chooser("query-colour", name -> name.isEmpty() ? "–" : name);
        model.shown().subscribe(now -> {
            verdict.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), now.failed());
            offer(
                    colour,
                    Stream.concat(Stream.of(""), now.answer().columns().stream().map(QueryColumn::name))
                            .toList(),
                    model.colourBy.get());
        });
        link(colour, model.colourBy);
        Hyperlink select = Widgets.link(Messages.get("query.select"), model::selectAll);
        select.setId("query-select");
        HBox onMap = Widgets.styled(
                new HBox(select, Widgets.label(Messages.get("query.colour"), "muted"), colour), "query-row");
        onMap.setMinWidth(USE_PREF_SIZE);
        return Widgets.styled(
                new HBox(
                        verdict,
                        Widgets.spring(),
                        Widgets.shownWhen(onMap, model.shown().map(Shown::namesElements))),
                "query-bar");
    }
}
