package org.waterloop.desktop.library;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;

/** The list at the left; at the right the chosen one's name and users, above its numbers and its chart. */
public final class ShelfView extends HBox {
    private final Shelf shelf;
    private final ListView<Entry> list = new ListView<>();
    private final FigureView figure = new FigureView();
    private final BiFunction<Shelf.Page, Palette, Figure> chart;
    private boolean showing;

    private record Entry(String text, int users, boolean flawed) {}

    /** The settings stand above the numbers. */
    public ShelfView(
            Shelf shelf, Selection selection, Node settings, Grid grid, BiFunction<Shelf.Page, Palette, Figure> chart) {
        this(shelf, selection, settings, chart, figure -> arranged(grid, figure));
    }

    /** For elements that have no numbers: the body puts the chart beside whatever they do have. */
    public ShelfView(
            Shelf shelf,
            Selection selection,
            Node settings,
            BiFunction<Shelf.Page, Palette, Figure> chart,
            Function<FigureView, Node> body) {
        this.shelf = shelf;
        this.chart = chart;
        figure.setId("library-chart");
        shelf.page().subscribe(page -> redraw());
        Offer.register(figure, () -> {
            Shelf.Page page = shelf.page().getValue();
            return new Printable.Picture(Terms.capitalised(page.subject()), "", chart.apply(page, Palette.LIGHT));
        });
        Label flaw = Parts.note(shelf.page().map(page -> shelf.flaw()), "flaw");
        flaw.setId("library-flaw");
        flaw.setMaxWidth(Double.MAX_VALUE);
        Node comment = Widgets.styled(Editors.row(ShelfSlots.comment(shelf)), "comment");
        VBox details = Parts.column(
                5,
                Widgets.styled(new HBox(Editors.row(ShelfSlots.name(shelf)), comment), "fields"),
                users(selection),
                removal(),
                settings,
                flaw,
                body.apply(figure));
        ObservableValue<Boolean> any = shelf.page().map(page -> page.chosen().isPresent());
        StackPane right = new StackPane(
                Widgets.shownWhen(details, any),
                Widgets.shownWhen(Parts.placeholder("library.empty"), any.map(some -> !some)));
        right.setMinWidth(0);
        getStyleClass().addAll("editor", "shelf");
        getChildren().addAll(Widgets.styled(master(any), "master"), Parts.wide(right));
        shelf.page().subscribe(this::show);
    }

    /** For a chart that shows more than the page. */
    public void redraw() {
        figure.figureProperty().set(chart.apply(shelf.page().getValue(), Theme.palette()));
    }

    /** Many columns stand above the chart, and a few beside it. */
    private static Node arranged(Grid grid, FigureView figure) {
        GridView numbers = new GridView(grid);
        numbers.setPrefHeight(180);
        BorderPane pane = new BorderPane(figure);
        grid.content().subscribe(content -> content.ifPresent(now -> numbers.setPrefWidth(widthFor(now))));
        grid.content()
                .map(content -> content.filter(now -> now.columns().size() > 2).isPresent())
                .subscribe(above -> {
                    pane.setTop(null);
                    pane.setLeft(null);
                    (above ? pane.topProperty() : pane.leftProperty()).set(numbers);
                    BorderPane.setMargin(numbers, above ? new Insets(0, 0, 12, 0) : new Insets(0, 16, 0, 0));
                });
        return pane;
    }

    /** Room for the headings, and for numbers of ten signs. */
    private static double widthFor(GridContent content) {
        double widest = content.columns().stream()
                .mapToDouble(column -> Lettering.HEADING.width(column.heading()) + 14)
                .reduce(88, Math::max);
        return Math.max(230, 56 + widest * content.columns().size());
    }

    private VBox master(ObservableValue<Boolean> any) {
        ComboBox<Kind> kinds = new ComboBox<>(FXCollections.observableArrayList(shelf.kinds()));
        kinds.setId("library-kind");
        kinds.setConverter(Widgets.converter(Kind::title));
        kinds.setMaxWidth(Double.MAX_VALUE);
        kinds.setVisible(shelf.kinds().size() > 1);
        kinds.setManaged(kinds.isVisible());
        shelf.page().subscribe(page -> kinds.setValue(page.kind()));
        kinds.valueProperty().subscribe((before, kind) -> {
            if (!kind.equals(shelf.page().getValue().kind())) {
                shelf.show(kind);
            }
        });
        list.setId("library-list");
        list.setCellFactory(unused -> new EntryCell());
        list.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!showing && index.intValue() >= 0) {
                shelf.choose(index.intValue());
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE) {
                shelf.remove();
            }
        });
        Button duplicate = Parts.tool("library.duplicate", MaterialDesignC.CONTENT_COPY, shelf::duplicate);
        Button remove = Parts.tool("library.remove", MaterialDesignT.TRASH_CAN_OUTLINE, shelf::remove);
        Stream.of(duplicate, remove).forEach(button -> button.disableProperty().bind(any.map(some -> !some)));
        return Parts.column(
                1,
                kinds,
                list,
                Parts.row(Parts.button("library.add", shelf::add), Widgets.spring(), duplicate, remove));
    }

    private Node users(Selection selection) {
        ObservableValue<List<ElementId>> users = shelf.page()
                .map(page -> page.chosen().map(shelf::users).orElse(List.of()).stream()
                        .filter(user -> !user.table().equals(Table.STATIONS))
                        .toList());
        Hyperlink select = Widgets.link(Messages.get("library.select"), () -> {
            List<ElementId> all = users.getValue();
            if (all.size() == 1) {
                selection.reveal(all.get(0));
            } else {
                selection.set(all);
            }
        });
        select.setId("library-select");
        return Parts.row(
                Widgets.label(
                        shelf.page()
                                .map(page -> page.chosen().map(shelf::usedBy).orElse("")),
                        "muted"),
                Widgets.shownWhen(select, users.map(all -> !all.isEmpty())));
    }

    private Node removal() {
        ComboBox<Optional<String>> successor = new ComboBox<>();
        successor.setConverter(Widgets.converter(name ->
                name.map(id -> shelf.page().getValue().kind().name(id)).orElse(Messages.get("library.nothing"))));
        Label question = new Label();
        question.setWrapText(true);
        shelf.isRemoving().subscribe(removing -> {
            successor.getItems().setAll(removing ? shelf.successors() : List.of());
            successor.getSelectionModel().selectFirst();
            question.setText(
                    Messages.get(successor.getItems().isEmpty() ? "library.noSuccessor" : "library.successor"));
        });
        ObservableValue<Boolean> possible = Bindings.isNotEmpty(successor.getItems());
        Button confirm = Parts.button("library.removeUsed", () -> shelf.removeInFavourOf(successor.getValue()));
        HBox row = Parts.row(
                question,
                Widgets.shownWhen(successor, possible),
                Widgets.spring(),
                Widgets.shownWhen(Widgets.styled(confirm, "danger"), possible),
                Parts.button("library.keep", shelf::keep));
        return Widgets.shownWhen(Widgets.styled(row, "question"), shelf.isRemoving());
    }

    private void show(Shelf.Page page) {
        showing = true;
        Parts.update(
                list.getItems(),
                page.elements().stream()
                        .map(element -> new Entry(
                                element.id() + "   " + element.remarks().comment(),
                                shelf.users(element).size(),
                                Validation.objection(new ElementId(page.kind().table(), element.id()), page.model())
                                        .isPresent()))
                        .toList());
        list.getSelectionModel().select(page.index());
        Parts.reveal(list, page.index());
        showing = false;
    }

    private static final class EntryCell extends ListCell<Entry> {
        private final Label name = new Label();
        private final Label users = Widgets.label("", "muted");
        private final HBox row = Parts.row(name, Widgets.spring(), users);

        EntryCell() {
            setPrefWidth(0);
            users.setMinWidth(USE_PREF_SIZE);
            users.setTooltip(new Tooltip(Messages.get("library.users")));
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(empty ? null : row);
            if (entry != null) {
                name.setText(entry.text());
                name.setTooltip(new Tooltip(entry.text()));
                name.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), entry.flawed());
                users.setText(entry.users() == 0 ? "" : Numerals.ofUser().count(entry.users()) + "×");
                setAccessibleText(entry.text());
            }
        }
    }
}
