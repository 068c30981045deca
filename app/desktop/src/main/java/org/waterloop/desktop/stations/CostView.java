package org.waterloop.desktop.stations;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableRow;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Units;
import org.waterloop.simulation.Account;
import org.waterloop.simulation.AccountTree;

/** The tree of stations and pumps, beside a chart through time of the rows that are selected. */
final class CostView extends StackPane {
    private final TreeTableView<Account> table = new TreeTableView<>();
    private final FigureView chart = new FigureView();
    private final Label advice = Widgets.label("", "muted");
    private final ComboBox<CostSheet.Span> spans =
            new ComboBox<>(FXCollections.observableArrayList(CostSheet.Span.values()));
    private final ComboBox<CostFigure> figures = new ComboBox<>(FXCollections.observableArrayList(CostFigure.values()));
    private final ObjectProperty<CostSheet> sheet =
            new SimpleObjectProperty<>(new CostSheet(Situation.of(Model.empty()), CostSheet.Span.RUN));
    private final ObservableValue<Situation> situation;

    /** A double click shows a pump on the map, and gives a station to the editor. */
    CostView(ObservableValue<Situation> situation, Selection selection, Consumer<String> editor) {
        this.situation = situation.when(sceneProperty().isNotNull());
        Theme.style(this, "stations");
        setMinSize(0, 0);
        spans.setId("cost-span");
        spans.setAccessibleText(Messages.get("stations.span"));
        figures.setAccessibleText(Messages.get("stations.figure"));
        spans.setConverter(Widgets.converter(CostSheet.Span::title));
        spans.setValue(CostSheet.Span.RUN);
        figures.setId("cost-figure");
        figures.setValue(CostFigure.ELECTRIC_POWER);
        figures.setVisibleRowCount(CostFigure.values().length);
        table.setId("cost-table");
        table.setFixedCellSize(25);
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setRowFactory(view -> row(selection, editor));
        chart.setId("cost-chart");
        HBox both = new HBox(
                Parts.wide(table),
                Parts.wide(Widgets.styled(Parts.column(1, new FlowPane(6, 4, spans, figures), chart), "cost-chart")));
        getChildren()
                .addAll(
                        Widgets.shownWhen(both, table.rootProperty().isNotNull()),
                        Widgets.shownWhen(advice, table.rootProperty().isNull()));
        this.situation.subscribe(now -> show());
        spans.valueProperty().subscribe((before, now) -> show());
        figures.valueProperty().subscribe((before, now) -> draw());
        table.getSelectionModel().getSelectedItems().subscribe(this::draw);
        Offer.register(
                table,
                () -> sheet.get().table(allLines()),
                () -> sheet.get()
                        .table(
                                chosen().size() > 1
                                        ? chosen().stream()
                                                .map(account -> new AccountTree.Line(account, 0))
                                                .toList()
                                        : allLines()));
        Offer.register(
                chart,
                () -> new Printable.Picture(
                        Messages.get("stations.cost"),
                        "",
                        sheet.get().chart(chosen(), figures.getValue(), Palette.LIGHT, true)));
    }

    private List<AccountTree.Line> allLines() {
        return sheet.get().tree().map(AccountTree::lines).orElse(List.of());
    }

    private List<Account> chosen() {
        return table.getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .map(TreeItem::getValue)
                .toList();
    }

    private TreeTableRow<Account> row(Selection selection, Consumer<String> editor) {
        TreeTableRow<Account> row = new TreeTableRow<>();
        // A filter, since the row itself would fold on a double click.
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            Account account = row.getItem();
            if (event.getClickCount() == 2
                    && account != null
                    && account.kind() != Account.Kind.SYSTEM
                    && !isOnArrow(event, row)) {
                event.consume();
                if (account.kind() == Account.Kind.STATION) {
                    editor.accept(account.name());
                } else if (sheet.get().now().model().links().has(account.name())) {
                    selection.reveal(ElementId.link(account.name()));
                }
            }
        });
        return row;
    }

    private static boolean isOnArrow(MouseEvent event, TreeTableRow<Account> row) {
        Node arrow = row.getDisclosureNode();
        return arrow != null && arrow.getBoundsInParent().contains(event.getX(), event.getY());
    }

    private void show() {
        CostSheet before = sheet.get();
        CostSheet next = new CostSheet(situation.getValue(), spans.getValue());
        sheet.set(next);
        spans.setDisable(next.now().periodCount() == 0
                || new CostSheet(next.now(), CostSheet.Span.RUN).span() != CostSheet.Span.RUN);
        Set<String> selected = chosen().stream().map(CostSheet::name).collect(Collectors.toSet());
        boolean otherRun = !next.now().results().equals(before.now().results());
        boolean otherColumns = table.getColumns().isEmpty() || !next.headings().equals(before.headings());
        if (otherRun || otherColumns) {
            table.getSelectionModel().clearSelection();
            if (otherRun) {
                table.setRoot(next.tree().map(CostView::item).orElse(null));
            }
            makeColumns(next);
            IntStream.range(0, table.getExpandedItemCount())
                    .filter(row -> selected.contains(
                            CostSheet.name(table.getTreeItem(row).getValue())))
                    .forEach(table.getSelectionModel()::select);
        }
        advice.setText(table.getRoot() == null ? next.advice() : "");
        draw();
    }

    private void makeColumns(CostSheet next) {
        Units units = next.now().units();
        figures.setConverter(Widgets.converter(figure -> figure.isTotal()
                ? Messages.get("stations.chart.total", figure.heading(units))
                : figure.heading(units)));
        table.getColumns().setAll(List.of(column(Messages.get("library.name"), 160, CostSheet::name)));
        for (CostFigure figure : next.figures()) {
            String heading = figure.heading(units);
            double word = Stream.of(heading.split(" "))
                    .mapToDouble(Lettering.BODY::width)
                    .reduce(Math.max(46, 0.56 * Lettering.BODY.width(heading)), Math::max);
            TreeTableColumn<Account, String> column = column(
                    heading,
                    word + 20,
                    account -> sheet.get().cell(account, figure).written(Numerals.ofUser()));
            column.getStyleClass().add("numbers");
            table.getColumns().add(column);
        }
    }

    private static TreeItem<Account> item(AccountTree tree) {
        TreeItem<Account> item = new TreeItem<>(tree.account());
        tree.parts().forEach(part -> item.getChildren().add(item(part)));
        item.setExpanded(true);
        return item;
    }

    private TreeTableColumn<Account, String> column(String heading, double width, Function<Account, String> text) {
        TreeTableColumn<Account, String> column = new TreeTableColumn<>(heading);
        column.setCellValueFactory(
                line -> sheet.map(shown -> text.apply(line.getValue().getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        column.setMinWidth(width);
        return column;
    }

    private void draw() {
        chart.figureProperty().set(sheet.get().chart(chosen(), figures.getValue(), Theme.palette(), false));
    }
}
