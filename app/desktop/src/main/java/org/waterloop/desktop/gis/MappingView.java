package org.waterloop.desktop.gis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.gis.network.Mapping;
import org.waterloop.formats.gis.network.Property;
import org.waterloop.model.Unit;

/** The file of the pipes or of the nodes, and for each of their properties the column, the unit and the default. */
final class MappingView extends VBox {
    private final GisImport work;
    private final boolean ofPipes;
    private final GridPane grid = Widgets.styled(new GridPane(), "mapping");
    /** Those of the rows that are shown, each of which follows one default. */
    private final Map<Property, TextField> fields = new EnumMap<>(Property.class);

    MappingView(GisImport work, boolean ofPipes) {
        this.work = work;
        this.ofPipes = ofPipes;
        ObservableValue<Optional<GisImport.Source>> source = work.source(ofPipes);
        Button clear =
                Parts.button(ofPipes ? "gis.clearPipes" : "gis.clearNodes", () -> work.take(ofPipes, Optional.empty()));
        HBox bar = Parts.row(
                Parts.button(ofPipes ? "gis.choosePipes" : "gis.chooseNodes", () -> work.chooseFile(ofPipes)),
                Widgets.spring(),
                Widgets.shownWhen(clear, source.map(Optional::isPresent)));
        Label about = Parts.note(
                source.map(chosen -> chosen.map(one -> describe(one.file()))
                        .orElse(Messages.get(ofPipes ? "gis.pipesHint" : "gis.nodesHint"))),
                "muted");
        getStyleClass().add("layer");
        getChildren().addAll(bar, about, grid);
        source.subscribe(chosen -> {
            grid.getChildren().clear();
            fields.clear();
            chosen.ifPresent(one -> fill(one.file()));
        });
        work.standards.addListener((Observable changed) -> fields.forEach((property, field) -> {
            String text = work.standards.getOrDefault(property, "");
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
        }));
    }

    private static String describe(FeatureFile file) {
        return file.name() + ": "
                + Messages.count("gis.feature", file.features().size()) + ", "
                + Objects.toString(file.system(), Messages.get("gis.noSystem"));
    }

    private void fill(FeatureFile file) {
        grid.addRow(
                0,
                new Label(),
                Widgets.label(Messages.get("gis.column"), "muted"),
                Widgets.label(Messages.get("gis.unit"), "muted"),
                Widgets.label(Messages.get("gis.default"), "muted"));
        int row = 1;
        for (Property property : Property.values()) {
            Mapping mapping = work.mappings.get(property);
            if (mapping != null && property.isOfPipes() == ofPipes) {
                Label label = new Label(Messages.get("gis.property." + property.key()));
                label.setMinWidth(USE_PREF_SIZE);
                label.setLabelFor(columns(property, mapping, file));
                grid.addRow(row, label, label.getLabelFor());
                List<Unit> units = property.units(work.target());
                if (units.size() > 1) {
                    grid.add(units(property, mapping, units), 2, row);
                }
                if (property.takesDefault()) {
                    grid.add(standard(property), 3, row);
                }
                row++;
            }
        }
    }

    private Node columns(Property property, Mapping mapping, FeatureFile file) {
        ComboBox<Integer> box = Widgets.styled(new ComboBox<>(), "gis-column");
        box.setId("gis-column-" + property.key());
        IntStream.range(-1, file.columns().size()).forEach(box.getItems()::add);
        String none = Messages.get(
                List.of(Property.LENGTH, Property.FROM, Property.TO).contains(property)
                        ? "gis.asDrawn"
                        : "gis.noColumn");
        box.setConverter(
                Widgets.converter(column -> column < 0 ? none : file.columns().get(column)));
        box.setValue(mapping.column());
        box.valueProperty()
                .subscribe((before, column) ->
                        work.mappings.computeIfPresent(property, (key, present) -> present.withColumn(column)));
        return box;
    }

    private Node units(Property property, Mapping mapping, List<Unit> units) {
        ComboBox<Unit> box = Widgets.styled(new ComboBox<>(FXCollections.observableArrayList(units)), "gis-unit");
        box.setAccessibleText(Messages.get("gis.unit"));
        box.setConverter(Widgets.converter(Unit::symbol));
        box.setValue(mapping.unit());
        box.valueProperty().subscribe((before, unit) -> work.chooseUnit(property, unit));
        return box;
    }

    private Node standard(Property property) {
        TextField field = Widgets.styled(new TextField(work.standards.getOrDefault(property, "")), "gis-default");
        field.setAccessibleText(Messages.get("gis.default"));
        field.textProperty().subscribe((before, text) -> work.standards.put(property, text));
        fields.put(property, field);
        return field;
    }
}
