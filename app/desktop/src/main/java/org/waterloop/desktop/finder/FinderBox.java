package org.waterloop.desktop.finder;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Lettering;

/** The search box, with its hits in a list below it. */
final class FinderBox extends StackPane {
    private static final double ROW = 28;
    private static final double NARROWEST_LIST = 302;
    private static final double WIDEST_LIST = 720;

    private final Finder finder;
    private final CustomTextField box = new CustomTextField();
    private final ListView<Finder.Hit> hits = new ListView<>();
    private final Popup popup = new Popup();

    /** What had the keyboard when the shortcut was pressed. */
    private @Nullable Node before;

    FinderBox(Finder finder, String shortcut) {
        this.finder = finder;
        Theme.style(this, "finder");
        box.setId("finder");
        box.setPromptText(Messages.get("finder.prompt"));
        box.setRight(Widgets.label(shortcut, "unit"));
        box.textProperty().subscribe((old, text) -> search());
        box.setOnMouseClicked(event -> search());
        box.focusedProperty().subscribe((old, focused) -> {
            if (!focused) {
                popup.hide();
            }
        });
        getChildren().add(box);

        Theme.dress(hits);
        Theme.style(hits, "finder");
        hits.setId("finder-hits");
        hits.setFixedCellSize(ROW);
        hits.setFocusTraversable(false);
        hits.setPlaceholder(Widgets.label(Messages.get("finder.nothing"), "muted"));
        hits.setCellFactory(list -> new HitCell());
        popup.getContent().add(hits);
        popup.setAnchorLocation(Popup.AnchorLocation.CONTENT_TOP_RIGHT);
        popup.setAutoHide(true);
        popup.setHideOnEscape(false);
        // An open popup gets the keys before the box does.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        box.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    void open() {
        Node focused = getScene().getFocusOwner();
        if (!box.equals(focused)) {
            before = focused;
        }
        // The shortcut also works in the windows beside the main one.
        getScene().getWindow().requestFocus();
        box.requestFocus();
        box.selectAll();
        search();
    }

    private void search() {
        if (box.equals(getScene().getFocusOwner())) {
            hits.getItems().setAll(finder.find(box.getText()));
            hits.getSelectionModel().selectFirst();
            double wanted = hits.getItems().stream()
                    .mapToDouble(hit -> 1.1 * Lettering.BODY.width(hit.name() + hit.detail()) + 52)
                    .reduce(NARROWEST_LIST, Math::max);
            double width = Math.max(getWidth(), Math.min(wanted, WIDEST_LIST));
            hits.setPrefSize(width, Math.max(1, hits.getItems().size()) * ROW + 4);
            Point2D corner = localToScreen(getWidth(), getHeight() + 4);
            popup.show(box, corner.getX(), corner.getY());
        }
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> hits.getSelectionModel().selectNext();
            case UP -> hits.getSelectionModel().selectPrevious();
            case ENTER -> choose(hits.getSelectionModel().getSelectedItem());
            case ESCAPE -> {
                Node back = before;
                close();
                if (back != null) {
                    back.requestFocus();
                }
            }
            case ALT, F10 -> {
                // The list would keep the arrow keys from the menu that opens.
                popup.hide();
                return;
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(Finder.@Nullable Hit hit) {
        if (hit != null && popup.isShowing()) {
            close();
            hit.action().run();
        }
    }

    private void close() {
        getScene().getRoot().requestFocus();
        before = null;
        box.clear();
        popup.hide();
    }

    /** The name at the left, and what it is at the right. */
    private final class HitCell extends ListCell<Finder.Hit> {
        HitCell() {
            setPrefWidth(0);
            setOnMousePressed(event -> choose(getItem()));
        }

        @Override
        protected void updateItem(Finder.@Nullable Hit hit, boolean empty) {
            super.updateItem(hit, empty);
            setGraphic(
                    hit == null
                            ? null
                            : Widgets.styled(
                                    new HBox(
                                            new Label(hit.name()),
                                            Widgets.spring(),
                                            Widgets.label(hit.detail(), "muted")),
                                    "hit"));
        }
    }
}
