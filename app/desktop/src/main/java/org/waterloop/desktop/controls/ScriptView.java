package org.waterloop.desktop.controls;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.TextKeys;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.PendingInput;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** The list of controls or rules above; below it the chosen one as text and in the builder, which follow each other. */
final class ScriptView<T> extends SplitPane {
    private static final int MOST_ERRORS = 3;

    private final Script<T> script;
    private final Selection selection;
    private final String id;
    private final TextArea text = new TextArea();
    private final TextField filter = new TextField();
    private final BuilderView builder;
    private final HBox places = Parts.row();
    private boolean showing;

    /** The extras stand below the list. */
    ScriptView(Script<T> script, Selection selection, List<Node> extras) {
        this.script = script;
        this.selection = selection;
        id = script.language().key().replace('.', '-');
        builder = new BuilderView(script.desk());
        VBox above = list();
        above.getChildren().addAll(extras);
        setOrientation(Orientation.VERTICAL);
        getItems().addAll(Widgets.styled(above, "editor"), Widgets.styled(editor(), "editor"));
        setDividerPositions(script.language().hasManyLines() ? 0.38 : 0.6);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Whoever saves or calculates from here means the text that is in view.
            if (event.getCode() == KeyCode.F5 || (event.isShortcutDown() && event.getCode() == KeyCode.S)) {
                PendingInput.commitIn(getScene());
                script.apply();
            }
        });
        script.page().subscribe(this::show);
        // Units and names can change while the text stays as it is.
        script.desk().models().subscribe(model -> show(script.page().getValue()));
    }

    private VBox list() {
        filter.setId(id + "-filter");
        filter.setPromptText(Messages.get("controls.filter"));
        ScriptList<T> list = new ScriptList<>(script, filter.textProperty());
        list.setId(id + "-list");
        list.setPlaceholder(Parts.placeholder(script.language().key() + ".empty"));
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                script.meaning()
                        .flatMap(item -> elements(item).stream().findFirst())
                        .ifPresent(selection::reveal);
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                text.requestFocus();
            }
        });
        Button add = Parts.button(
                "library.add",
                () -> start(script.language()
                        .withSet(
                                script.language()
                                        .starter(
                                                clauses().starterAction(),
                                                script.desk().model()),
                                script.setFilter().get().set())));
        add.setId(id + "-add");
        List<Button> tools = List.of(
                Parts.tool(
                        "library.duplicate",
                        MaterialDesignC.CONTENT_COPY,
                        () -> script.meaning().ifPresent(this::start)),
                Parts.tool("controls.up", MaterialDesignA.ARROW_UP, () -> script.move(true)),
                Parts.tool("controls.down", MaterialDesignA.ARROW_DOWN, () -> script.move(false)),
                Parts.tool("library.remove", MaterialDesignT.TRASH_CAN_OUTLINE, script::remove));
        tools.forEach(tool -> tool.disableProperty()
                .bind(script.page().map(page -> page.chosen().isEmpty())));
        HBox bar = Parts.row(add);
        bar.getChildren().addAll(tools);
        Label pending = Widgets.label(
                script.page()
                        .map(page -> page.pending() == 0 ? "" : Messages.count("controls.pending", page.pending())),
                "state");
        ObservableValue<Boolean> anySets = script.desk()
                .models()
                .map(model -> !model.all(Table.CONTROL_SETS).isEmpty());
        bar.getChildren()
                .addAll(
                        Widgets.shownWhen(assignMenu(), anySets),
                        pending,
                        Widgets.spring(),
                        Widgets.shownWhen(setChooser(), anySets),
                        filter);
        return Parts.column(1, bar, list);
    }

    private MenuButton assignMenu() {
        MenuButton menu = new MenuButton(Messages.get("controls.assign"));
        menu.setId(id + "-assign");
        menu.setMinWidth(USE_PREF_SIZE);
        menu.disableProperty().bind(script.page().map(page -> page.chosen().isEmpty()));
        script.desk()
                .models()
                .map(SetFilter::offeredBy)
                .subscribe(sets -> menu.getItems()
                        .setAll(sets.stream()
                                .filter(set -> !set.all())
                                .map(set -> {
                                    MenuItem item = new MenuItem(set.title());
                                    item.setMnemonicParsing(false);
                                    item.setOnAction(event -> script.assign(set.set()));
                                    return item;
                                })
                                .toList()));
        return menu;
    }

    private ComboBox<SetFilter> setChooser() {
        ComboBox<SetFilter> chooser = new ComboBox<>();
        chooser.setId(id + "-sets");
        chooser.setConverter(Widgets.converter(SetFilter::title));
        script.desk().models().map(SetFilter::offeredBy).subscribe(sets -> {
            SetFilter chosen = script.setFilter().get();
            chooser.getItems().setAll(sets);
            chooser.setValue(chosen);
        });
        script.setFilter().subscribe(chosen -> chooser.setValue(chosen));
        chooser.valueProperty()
                .subscribe((before, chosen) -> Optional.ofNullable(chosen).ifPresent(script.setFilter()::set));
        return chooser;
    }

    private void start(T item) {
        script.start(script.write(item));
        text.requestFocus();
        text.end();
    }

    private VBox editor() {
        boolean manyLines = script.language().hasManyLines();
        text.setId(id + "-text");
        text.getStyleClass().add("code");
        text.setPromptText(Messages.get(script.language().key() + ".example"));
        text.setPrefRowCount(2);
        text.setPrefColumnCount(10);
        text.textProperty().subscribe((before, typed) -> {
            if (!showing) {
                script.type(typed);
            }
        });
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(event, manyLines));
        TextKeys.leaveByTab(text);
        TextKeys.passUndo(
                text,
                () -> script.page().getValue().lead().filter(Entry::isPending).isPresent());
        ObservableValue<Optional<Entry<T>>> lead = script.page().map(Script.Page::lead);
        Label errors = Parts.note(
                lead.map(entry -> entry.stream()
                        .flatMap(present -> present.errors().stream())
                        .limit(MOST_ERRORS)
                        .collect(Collectors.joining("\n"))),
                "refusal");
        errors.setId(id + "-errors");
        Button apply = Widgets.styled(Parts.button("controls.apply", script::apply), "accent");
        Button revert = Parts.button("controls.revert", script::revert);
        apply.setId(id + "-apply");
        apply.setTooltip(new Tooltip(manyLines ? "Ctrl+Enter" : "Enter"));
        apply.disableProperty()
                .bind(lead.map(entry -> entry.filter(
                                now -> now.isPending() && now.errors().isEmpty())
                        .isEmpty()));
        revert.disableProperty()
                .bind(lead.map(entry -> entry.filter(Entry::isPending).isEmpty()));
        ScrollPane scroll = new ScrollPane(builder);
        scroll.setFitToWidth(true);
        places.setMinWidth(0);
        HBox buttons = Parts.row(places, Widgets.spring(), revert, apply);
        if (manyLines) {
            text.getStyleClass().add("beside");
            return Parts.column(0, Widgets.styled(new HBox(text, Parts.wide(scroll)), "fields"), errors, buttons);
        }
        text.getStyleClass().add("above");
        return Parts.column(2, text, errors, scroll, buttons);
    }

    private void pressed(KeyEvent event, boolean manyLines) {

        if (event.getCode() == KeyCode.ENTER && (event.isShortcutDown() || !(manyLines || event.isShiftDown()))) {
            script.apply();
        } else if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
            text.replaceSelection("\n");
        } else if (event.getCode() == KeyCode.ESCAPE) {
            script.revert();
        } else {
            return;
        }
        event.consume();
    }

    private Clauses clauses() {
        return new Clauses(script.desk().model(), selection.elements().getValue());
    }

    private List<ElementId> elements(T item) {
        return script.language().elements(item).stream()
                .distinct()
                .filter(element -> !element.table().equals(Table.CONTROL_SETS))
                .filter(element -> script.desk().model().find(element).isPresent())
                .toList();
    }

    private void show(Script.Page<T> page) {
        showing = true;
        String typed = page.lead().map(Entry::typed).orElse("");
        if (!typed.equals(text.getText())) {
            text.setText(typed);
        }
        showing = false;
        Optional<T> meaning = script.meaning();
        // Halfway a word the text means nothing; the builder then waits instead of flickering.
        builder.setDisable(meaning.isEmpty());
        if (meaning.isPresent() || typed.isBlank()) {
            builder.show(meaning.map(
                            item -> script.language().build(item, clauses(), built -> script.type(script.write(built))))
                    .orElse(List.of()));
        }
        List<ElementId> named = meaning.map(this::elements).orElse(List.of());
        places.getChildren().setAll(named.stream().map(this::place).toList());
        if (!named.isEmpty()) {
            places.getChildren().add(0, Widgets.label(Messages.get("controls.goTo"), "muted"));
        }
    }

    private Node place(ElementId element) {
        Hyperlink link = Widgets.link(element.name(), () -> selection.reveal(element));
        link.setMnemonicParsing(false);
        link.setMinWidth(0);
        return Widgets.styled(link, "place");
    }
}
