package org.waterloop.desktop.demands;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.ImportTrial;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.RowTable;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.formats.demand.DemandUnits;
import org.waterloop.formats.demand.Placement;
import org.waterloop.formats.demand.PointFile;
import org.waterloop.model.ElementId;
import org.waterloop.model.Unit;
import org.waterloop.model.rework.DemandPoints;

/** Where each row of a file would go, beside the choices that decide it. */
final class ImportView extends HBox {
    private final PointImport points;
    private final RowTable<Placement> table = new RowTable<>("demands-preview", "demands.preview.empty");
    private final CheckBox refusedOnly = new CheckBox(Messages.get("demands.refusedOnly"));

    ImportView(PointImport points, Selection selection) {
        this.points = points;
        defineTable(selection);
        Label name = Widgets.label(
                points.file().map(file -> file.map(PointFile::name).orElse("")), "muted");
        Label summary = Parts.note(points.preview().map(Preview::summary), "summary");
        summary.setId("demands-summary");
        Label flaw = Parts.note(points.preview().map(Preview::flaw), "flaw");
        flaw.setMaxWidth(Double.MAX_VALUE);
        refusedOnly.setMinWidth(USE_PREF_SIZE);
        refusedOnly.selectedProperty().subscribe((before, now) -> show());
        HBox bar = Parts.row(
                Parts.button("demands.choose", points::chooseFile),
                name,
                Widgets.spring(),
                Widgets.shownWhen(refusedOnly, points.preview().map(ImportView::hasRefusals)),
                Parts.button("demands.export", points::export));
        VBox choices = choices();
        choices.disableProperty().bind(points.file().map(Optional::isEmpty));
        getStyleClass().add("editor");
        getChildren().addAll(Parts.wide(Parts.column(1, bar, table, flaw, summary)), Widgets.styled(choices, "side"));
        points.preview().subscribe(preview -> show());
    }

    private static boolean hasRefusals(Preview preview) {
        return preview.placed() < preview.allocation().rows().size();
    }

    private void defineTable(Selection selection) {
        table.number("demands.line", 76, row -> Flows.count(row.place().line())).setMaxWidth(76);
        table.text(
                "demands.goesTo",
                240,
                row -> row instanceof Placement.Refused refused
                        ? Desk.sentence(refused.reason())
                        : ((Placement.Placed) row).junction());
        table.text("demands.groupName", 110, placed(row -> row.demand().group()));
        TableColumn<Placement, String> demand = table.number(
                "demands.demand",
                160,
                placed(row -> Flows.number(
                        row.demand().average(),
                        points.preview().getValue().allocation().unit())));
        demand.textProperty()
                .bind(points.preview()
                        .map(preview -> symbol(preview.allocation().unit()))
                        .map(symbol -> Messages.get("demands.demand") + (symbol.isEmpty() ? "" : " (" + symbol + ")")));
        table.number(
                "demands.distance",
                90,
                placed(row ->
                        Double.isNaN(row.distance()) ? "" : Numerals.ofUser().fixed(row.distance(), 1)));
        table.setRowFactory(unused -> new PlacementRow(selection));
    }

    private static Function<Placement, String> placed(Function<Placement.Placed, String> text) {
        return row -> row instanceof Placement.Placed placed ? text.apply(placed) : "";
    }

    static String symbol(Unit unit) {
        return unit.symbol().replace("/year", Messages.get("demands.perYear"));
    }

    private VBox choices() {
        ComboBox<Optional<Unit>> unit = new ComboBox<>();
        unit.getItems().add(Optional.empty());
        DemandUnits.all().forEach(known -> unit.getItems().add(Optional.of(known)));
        unit.setConverter(
                Widgets.converter(chosen -> chosen.map(ImportView::symbol).orElse(Messages.get("demands.ownUnit"))));
        unit.valueProperty().bindBidirectional(points.unit);
        CheckBox nearest = new CheckBox(Messages.get("demands.nearest"));
        nearest.selectedProperty().bindBidirectional(points.nearestOnly);
        nearest.disableProperty()
                .bind(points.file()
                        .map(file -> file.filter(PointFile::hasCoordinates)
                                .filter(PointFile::hasNodes)
                                .isEmpty()));
        CheckBox addUp = new CheckBox(Messages.get("demands.addUp"));
        addUp.selectedProperty().bindBidirectional(points.addUp);
        TextField reach = box("demands.reach", points.reach);
        reach.disableProperty()
                .bind(points.file()
                        .map(file -> file.filter(PointFile::hasCoordinates).isEmpty()));
        ComboBox<DemandPoints.Old> old = new ComboBox<>(FXCollections.observableArrayList(DemandPoints.Old.values()));
        old.setConverter(Widgets.converter(fate -> Messages.get(keyOf(fate))));
        old.valueProperty().bindBidirectional(points.old);
        Button apply = Widgets.styled(Parts.button("demands.import", points::apply), "accent");
        apply.disableProperty().bind(points.stage().map(stage -> stage != ImportTrial.Stage.READY));
        Button report = Parts.button("demands.report", points::saveReport);
        report.disableProperty()
                .bind(points.preview()
                        .map(preview -> preview.allocation().rows().isEmpty()));
        return Parts.column(
                7,
                Parts.labelled("demands.unit", unit),
                Parts.labelled("demands.groupName", box("demands.groupName", points.group)),
                Parts.labelled("demands.reach", reach),
                nearest,
                addUp,
                Parts.labelled("demands.old", old),
                Parts.note(points.old.map(fate -> Messages.get(keyOf(fate) + ".hint")), "muted"),
                new Region(),
                Parts.note(
                        points.stage()
                                .map(stage -> stage == ImportTrial.Stage.DONE ? Messages.get("demands.done") : ""),
                        "success"),
                Parts.row(report, Widgets.spring(), apply));
    }

    private static String keyOf(DemandPoints.Old fate) {
        return "demands.old." + fate.name().toLowerCase(Locale.ROOT);
    }

    private static TextField box(String key, StringProperty text) {
        TextField box = new TextField();
        box.setId(key.replace('.', '-'));
        box.setPromptText(Messages.get(key + ".prompt"));
        box.setTooltip(new Tooltip(Messages.get(key + ".hint")));
        box.textProperty().bindBidirectional(text);
        return box;
    }

    private void show() {
        Preview preview = points.preview().getValue();
        Allocation allocation = preview.allocation();
        boolean refusals = refusedOnly.isSelected() && hasRefusals(preview);
        // A refused row has only a line and a reason, which can use the room.
        table.getColumns().stream().skip(2).forEach(column -> column.setVisible(!refusals));
        table.getItems().setAll(refusals ? allocation.refused() : allocation.rows());
    }

    /** A double click goes to the junction. */
    private static final class PlacementRow extends TableRow<Placement> {
        PlacementRow(Selection selection) {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && getItem() instanceof Placement.Placed placed) {
                    selection.reveal(ElementId.node(placed.junction()));
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Placement row, boolean empty) {
            super.updateItem(row, empty);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), row instanceof Placement.Refused);
            setTooltip(row instanceof Placement.Refused refused ? new Tooltip(Desk.sentence(refused.reason())) : null);
        }
    }
}
