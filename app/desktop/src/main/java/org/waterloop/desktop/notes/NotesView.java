package org.waterloop.desktop.notes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.field.Fields;

/** The list with its search box, and beside it the words of the chosen rows, to edit. */
final class NotesView extends BorderPane {
    private final NoteList list;
    private final TableView<NoteList.Row> table = new TableView<>();
    private final VBox editors = new VBox();
    private final TextField search = new TextField();
    private List<ElementId> edited = List.of();
    private List<Input<String>> inputs = List.of();
    private boolean filling;

    NotesView(NoteList list, OpenProject project, Selection selection, Consumer<ElementId> goTo) {
        this.list = list;
        Theme.style(this, "notes");
        search.setId("notes-search");
        search.setPromptText(Messages.get("notes.search"));
        search.textProperty().bindBidirectional(list.search());
        Hyperlink forSelection = Widgets.link(Messages.get("notes.forSelection"), () -> editSelection(selection));
        forSelection.setId("notes-for-selection");
        forSelection.disableProperty().bind(selection.elements().map(Set::isEmpty));
        Hyperlink show = Widgets.link(Messages.get("notes.goTo"), () -> lead().ifPresent(goTo));
        show.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        setTop(Widgets.styled(
                new HBox(
                        search,
                        Widgets.label(list.rows().map(rows -> Messages.count("editor.elements", rows.size())), "muted"),
                        Widgets.spring(),
                        show,
                        forSelection),
                "bar"));
        setUpTable(goTo);
        setCenter(table);
        ScrollPane side = Widgets.styled(new ScrollPane(Widgets.styled(editors, "editors")), "side");
        side.setFitToWidth(true);
        setRight(side);
        showEditors();
        list.rows().subscribe(this::fill);
        project.onSwitch(() -> edit(List.of()));
        project.model().subscribe(model -> {
            edit(edited.stream().filter(id -> model.find(id).isPresent()).toList());
            inputs.forEach(Input::refresh);
        });
        Offer.register(this, this::printable);
        Offer.setApartFromRun(this);
    }

    @Override
    public void requestFocus() {
        search.requestFocus();
    }

    private void setUpTable(Consumer<ElementId> goTo) {
        table.setId("notes-table");
        table.getStyleClass().add("dense");
        table.setPlaceholder(Widgets.label(Messages.get("notes.none"), "muted"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        column(Messages.get("notes.kind"), 150, NoteList.Row::kind);
        column(Messages.get("notes.name"), 100, row -> row.element().name());
        column(Terms.label(Fields.COMMENT), 250, row -> row.remarks().comment());
        column(Terms.label(Fields.NOTE), 220, row -> row.remarks().note().replaceAll("\\s+", " "));
        table.getSelectionModel().getSelectedItems().subscribe(() -> {
            if (!filling) {
                edit(table.getSelectionModel().getSelectedItems().stream()
                        .map(NoteList.Row::element)
                        .toList());
            }
        });
        table.setOnMouseClicked(
                event -> lead().filter(element -> event.getClickCount() == 2).ifPresent(goTo));
        table.setOnKeyPressed(event ->
                lead().filter(element -> event.getCode() == KeyCode.ENTER).ifPresent(goTo));
    }

    private void column(String title, double width, Function<NoteList.Row, String> text) {
        TableColumn<NoteList.Row, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        table.getColumns().add(column);
    }

    private Optional<ElementId> lead() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(NoteList.Row::element);
    }

    /** The rows that are being edited stay chosen. */
    private void fill(List<NoteList.Row> rows) {
        filling = true;
        table.getSelectionModel().clearSelection();
        table.getItems().setAll(rows);
        table.sort();
        Set<ElementId> chosen = Set.copyOf(edited);
        int[] places = IntStream.range(0, rows.size())
                .filter(row -> chosen.contains(table.getItems().get(row).element()))
                .toArray();
        if (places.length > 0) {
            table.getSelectionModel().selectIndices(places[0], places);
        }
        filling = false;
    }

    private void editSelection(Selection selection) {
        table.getSelectionModel().clearSelection();
        edit(List.copyOf(selection.elements().getValue()));
        editors.applyCss();
        Optional.ofNullable(editors.lookup(".text-area")).ifPresent(Node::requestFocus);
    }

    private void edit(List<ElementId> elements) {
        if (!elements.equals(edited)) {
            edited = elements;
            showEditors();
        }
    }

    private void showEditors() {
        inputs = edited.isEmpty()
                ? List.of()
                : List.of(list.input(edited, Fields.NOTE), list.input(edited, Fields.COMMENT));
        editors.getChildren()
                .setAll(
                        edited.isEmpty()
                                ? Editors.remark(new SimpleStringProperty(Messages.get("notes.choose")), "muted")
                                : Widgets.label(
                                        edited.size() == 1
                                                ? edited.get(0).name()
                                                : Messages.count("editor.elements", edited.size()),
                                        "subject"));
        inputs.forEach(input -> editors.getChildren().add(Editors.row(input)));
    }

    private Printable printable() {
        List<NoteList.Row> rows = List.copyOf(table.getItems());
        return new Printable.Table(
                Messages.get("notes.show"),
                "",
                table.getColumns().stream()
                        .map(column -> Heading.left(column.getText()))
                        .toList(),
                rows.size(),
                index -> Stream.of(
                                rows.get(index).kind(),
                                rows.get(index).element().name(),
                                rows.get(index).remarks().comment(),
                                rows.get(index).remarks().note())
                        .map(Cell::text)
                        .toList());
    }
}
