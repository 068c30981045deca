package org.waterloop.desktop.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfView;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Station;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.StationFields;
import org.waterloop.simulation.Results;

/** The chosen station's kind and tariff, above its members and its composite curve. */
final class StationsView {
    private StationsView() {}

    static Region of(StationEditor editor, ObservableValue<Situation> situation, Selection selection) {
        ObservableValue<Shelf.Page> page = editor.shelf().page();
        ListView<StationEditor.Member> members = Widgets.styled(new ListView<>(), "members");
        members.setId("stations-members");
        members.setCellFactory(unused -> new MemberCell(editor));
        members.setPlaceholder(Parts.placeholder("stations.noMembers"));
        page.subscribe(now -> Parts.update(members.getItems(), editor.members()));

        ObjectProperty<Optional<Results>> results = new SimpleObjectProperty<>();
        results.bind(situation.map(Situation::results));
        ShelfView view = new ShelfView(
                editor.shelf(),
                selection,
                Widgets.styled(new HBox(kinds(editor), tariff(editor.shelf())), "fields"),
                (shown, palette) -> StationChart.of(shown, results.get(), palette),
                figure -> {
                    Label note = Parts.note(page.map(StationChart::note), "muted");
                    return Widgets.styled(new HBox(members, Parts.wide(Parts.column(0, figure, note))), "fields");
                });
        results.subscribe((before, now) -> view.redraw());
        Theme.style(view, "stations");
        return view;
    }

    private static Node kinds(StationEditor editor) {
        ComboBox<Station.Kind> kinds = new ComboBox<>(FXCollections.observableArrayList(Station.Kind.values()));
        kinds.setId("stations-kind");
        kinds.setConverter(Widgets.converter(
                kind -> Messages.get("stations.kind." + kind.name().toLowerCase(Locale.ROOT))));
        editor.shelf()
                .page()
                .subscribe(page -> kinds.setValue(
                        StationEditor.chosen(page).map(Station::kind).orElse(Station.Kind.PUMPS)));
        kinds.valueProperty().subscribe((before, kind) -> editor.makeOf(kind));
        Label label = new Label(Terms.label(StationFields.KIND));
        label.setLabelFor(kinds);
        return Parts.row(label, kinds);
    }

    /** The rows are made anew for another station only, so that the keyboard stays where it is after an edit. */
    private static Node tariff(Shelf shelf) {
        HBox rows = Widgets.styled(new HBox(), "fields");
        List<Input<?>> inputs = new ArrayList<>();
        shelf.page().map(Shelf.Page::id).subscribe(id -> {
            inputs.clear();
            id.ifPresent(station -> inputs.addAll(List.of(
                    input(station, StationFields.PRICE, shelf), input(station, StationFields.PRICE_PATTERN, shelf))));
            rows.getChildren().setAll(inputs.stream().map(Editors::row).toList());
        });
        shelf.page().subscribe(page -> inputs.forEach(Input::refresh));
        return rows;
    }

    private static <V> Input<V> input(ElementId station, Field<V> field, Shelf shelf) {
        return new Input<>(
                new FieldSlot<>(station, field, Terms.label(field)),
                shelf.desk().project());
    }

    private static final class MemberCell extends ListCell<StationEditor.Member> {
        private final CheckBox held = Widgets.styled(new CheckBox(), "held");
        private final CheckBox inCurve = Widgets.styled(new CheckBox(Messages.get("stations.inCurve")), "in-curve");
        private final Label remark = Widgets.label("", "muted");
        private final HBox row = Parts.row(held, Widgets.spring(), remark, inCurve);

        MemberCell(StationEditor editor) {
            setPrefWidth(0);
            held.setMnemonicParsing(false);
            held.setOnAction(event -> editor.hold(getItem(), held.isSelected()));
            inCurve.setOnAction(event -> editor.countInCurve(getItem(), inCurve.isSelected()));
            inCurve.managedProperty().bind(inCurve.visibleProperty());
        }

        @Override
        protected void updateItem(StationEditor.@Nullable Member member, boolean empty) {
            super.updateItem(member, empty);
            setGraphic(empty ? null : row);
            if (member != null) {
                held.setText(member.name());
                held.setSelected(member.held());
                remark.setText(member.remark());
                inCurve.setVisible(member.pump() && member.held());
                inCurve.setSelected(member.inCurve());
            }
        }
    }
}
