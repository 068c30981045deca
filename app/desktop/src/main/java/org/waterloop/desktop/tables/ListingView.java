package org.waterloop.desktop.tables;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;

/** A listing on screen. */
final class ListingView extends ColumnsView<Listing.Line> {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");

    private List<Column> columns = List.of();
    private boolean following;

    ListingView(ListingTable table, String whenEmpty) {
        super(table);
        Label placeholder = Widgets.label("", "muted");
        setPlaceholder(placeholder);
        setRowFactory(view -> new Row());
        table.listing().subscribe(listing -> {
            placeholder.setText(listing.unfiltered() == 0 ? whenEmpty : Messages.get("tables.empty"));
            following = true;
            // The old lines have no cells for new columns.
            if (!listing.columns().equals(columns)) {
                columns = listing.columns();
                getItems().clear();
                showColumns(columns);
            }
            getItems().setAll(listing.withTotal());
            following = false;
        });
        Offer.register(this, () -> table.listing().getValue().printable());
    }

    /** Keeps the line of a source selected, and tells of a line that the user selects. */
    void tieTo(ObservableValue<Integer> source, IntConsumer onChosen) {
        Runnable follow = () -> {
            int position = IntStream.range(0, getItems().size())
                    .filter(line -> getItems().get(line).source() == source.getValue())
                    .findFirst()
                    .orElse(-1);
            if (position != getSelectionModel().getSelectedIndex()) {
                boolean wasFollowing = following;
                following = true;
                getSelectionModel().clearAndSelect(position);
                following = wasFollowing;
                bringIntoView(position);
            }
        };
        source.subscribe((before, now) -> follow.run());
        getItems().subscribe(() -> Platform.runLater(follow));
        getSelectionModel().selectedItemProperty().subscribe((before, line) -> {
            if (line != null && !following) {
                onChosen.accept(line.source());
            }
        });
    }

    private void bringIntoView(int position) {
        if (position >= 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(position);
        }
    }

    @Override
    TableColumn<Listing.Line, String> cellsOf(Column column, int place) {
        TableColumn<Listing.Line, String> view = new TableColumn<>();
        view.setCellValueFactory(line -> {
            List<Cell> cells = line.getValue().cells();
            return new SimpleStringProperty(
                    place < cells.size() ? cells.get(place).written(Numerals.ofUser()) : "");
        });
        return view;
    }

    /** Sets the total apart. */
    private static final class Row extends TableRow<Listing.Line> {
        @Override
        protected void updateItem(Listing.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            pseudoClassStateChanged(TOTAL, line != null && line.source() == Listing.Line.TOTAL);
        }
    }
}
