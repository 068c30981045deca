package org.waterloop.desktop.curves;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfView;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Curve;

/** Edit > Curves. */
public final class CurvesFeature {
    private CurvesFeature() {}

    public static void install(EditorWindows windows, Selection selection) {
        windows.add(
                "curves.edit",
                530,
                subject -> subject.isIn(table -> table.type().equals(Curve.class)),
                (desk, showing) -> view(new Curves(desk), selection));
    }

    private static Region view(Curves curves, Selection selection) {
        ObservableValue<Shelf.Page> page = curves.shelf().page();
        ComboBox<Form> forms = new ComboBox<>();
        forms.setId("curves-form");
        forms.setConverter(Widgets.converter(Form::title));
        page.subscribe(now -> {
            List<Form> offered = Relation.of(now).forms();
            if (!offered.equals(forms.getItems())) {
                // Or the box would tell of whichever form takes the place of its value.
                forms.setValue(null);
                forms.getItems().setAll(offered);
            }
            forms.setValue(
                    Curves.chosen(now).map(curve -> Form.of(curve.shape())).orElse(null));
        });
        DropDown.onChoice(forms, curves::giveBy);
        Label label = new Label(Messages.get("curves.givenBy"));
        label.setLabelFor(forms);
        Stream.of(label, forms).forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
        HBox settings = Parts.row(
                label, forms, Parts.note(forms.valueProperty().map(Form::hint).orElse(""), "muted"));
        return new ShelfView(curves.shelf(), selection, settings, curves.grid(), CurveCharts::of);
    }
}
