package org.waterloop.desktop.calibration;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Observable;

/** Asks what a file does not say itself: what was measured, and where. */
final class Naming {
    private final Path path;
    private final boolean needsPlace;
    private final Model model;
    private final StringProperty place = new SimpleStringProperty("");
    private final ObjectProperty<Observable> quantity = new SimpleObjectProperty<>(Observable.PRESSURE);
    private final StringBinding refusal = Bindings.createStringBinding(this::objection, place, quantity);

    /** It suggests the element that the file is named after, or else the one that is selected. */
    Naming(Path path, MeasuredFile.Lack lack, Model model, Optional<ElementId> selected) {
        this.path = path;
        this.model = model;
        needsPlace = lack == MeasuredFile.Lack.PLACE_AND_QUANTITY;
        String stem = Endings.without(path);
        Stream.concat(Stream.of(ElementId.node(stem), ElementId.link(stem)), selected.stream())
                .flatMap(element -> model.find(element).stream())
                .filter(element -> needsPlace)
                .findFirst()
                .ifPresent(element -> {
                    place.set(element.id());
                    quantity.set(element instanceof Link ? Observable.FLOW : Observable.PRESSURE);
                });
    }

    Optional<MeasuredFile> ask(Dialogs dialogs) {
        return dialogs.fillIn(
                        Messages.get("calibration.naming.title", Disk.nameOf(path)),
                        this::form,
                        new SimpleStringProperty(Messages.get("calibration.naming.add")),
                        refusal.isEmpty())
                ? Optional.of(file())
                : Optional.empty();
    }

    private MeasuredFile file() {
        return new MeasuredFile(path, place.get().strip(), quantity.get(), Map.of());
    }

    private String objection() {
        if (!needsPlace) {
            return "";
        }
        return place.get().isBlank()
                ? Messages.get("calibration.naming.noPlace")
                : file().objectionIn(model).map(Terms::line).orElse("");
    }

    private Node form() {
        GridPane grid = new GridPane();
        Theme.style(grid, "calibration");
        grid.getStyleClass().add("naming");
        Units units = Units.of(model.options());
        ComboBox<Observable> quantities = new ComboBox<>();
        quantities.setId("calibration-naming-quantity");
        quantities.getItems().setAll(Observable.values());
        quantities.setConverter(Widgets.converter(each ->
                Calibrated.nameOf(each) + " (" + units.unit(each.dimension()).symbol() + ")"));
        quantities.valueProperty().bindBidirectional(quantity);
        quantities.setMaxWidth(Double.MAX_VALUE);
        if (needsPlace) {
            TextField name = new TextField();
            name.setId("calibration-naming-place");
            name.textProperty().bindBidirectional(place);
            addRow(grid, "place", name);
        }
        addRow(grid, "quantity", quantities);
        grid.add(Widgets.label(refusal, "refusal"), 0, grid.getRowCount(), 2, 1);
        return grid;
    }

    private static void addRow(GridPane grid, String name, Node control) {
        Label label = new Label(CalibrationTables.heading(name));
        label.setLabelFor(control);
        grid.addRow(grid.getRowCount(), label, control);
    }
}
