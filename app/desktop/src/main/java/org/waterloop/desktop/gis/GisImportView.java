package org.waterloop.desktop.gis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableRow;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.ImportTrial;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.RowTable;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.formats.gis.network.Note;
import org.waterloop.model.ElementId;

/** The files and their columns, beside a map and a report of what the import would do. */
final class GisImportView extends HBox {
    private final GisImport work;
    private final FigureView map = new FigureView();
    private final RowTable<Note> table = new RowTable<>("gis-notes", "gis.notes.empty");
    private final ComboBox<Optional<Note.Kind>> kinds = new ComboBox<>();

    GisImportView(GisImport work, Selection selection) {
        this.work = work;
        getStyleClass().addAll("library", "gis");
        Theme.style(this, "library");
        Theme.style(this, "gis");
        work.inUse.bind(sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false));
        defineTable(selection);
        TabPane layers = new TabPane(layer("gis.pipes", true), layer("gis.nodes", false));
        layers.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox side = Widgets.styled(Parts.column(0, layers, choices()), "gis-side");
        Label summary = Parts.note(work.outlook().map(Outlook::summary), "summary");
        summary.setId("gis-summary");
        Label flaw = Parts.note(work.outlook().map(outlook -> outlook.flaw), "flaw");
        map.getStyleClass().add("gis-map");
        getChildren().addAll(side, Parts.wide(Parts.column(0, map, summary, flaw, bar(), table, actions())));
        kinds.valueProperty().subscribe((before, now) -> showNotes());
        work.outlook().subscribe(outlook -> {
            // New items, since their texts hold the counts.
            Optional<Note.Kind> chosen = Objects.requireNonNullElse(kinds.getValue(), Optional.empty());
            kinds.setValue(null);
            kinds.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(Optional.<Note.Kind>empty()),
                                    Stream.of(Note.Kind.values()).map(Optional::of))
                            .toList());
            kinds.setValue(chosen);
        });
    }

    private Tab layer(String key, boolean ofPipes) {
        ScrollPane scroll = new ScrollPane(new MappingView(work, ofPipes));
        scroll.setFitToWidth(true);
        Tab tab = new Tab(Messages.get(key), scroll);
        tab.setId(key.replace('.', '-'));
        return tab;
    }

    private Node choices() {
        ComboBox<Boolean> into = new ComboBox<>(FXCollections.observableArrayList(false, true));
        into.setConverter(Widgets.converter(fresh -> Messages.get(fresh ? "gis.intoNew" : "gis.intoOpen")));
        into.valueProperty().bindBidirectional(work.intoNew);
        into.disableProperty().bind(work.project.isOpen().not());
        CheckBox split = new CheckBox(Messages.get("gis.split"));
        split.setId("gis-split");
        split.selectedProperty().bindBidirectional(work.split);
        TextField system = field("gis.fileSystem", work.system);
        system.setPromptText(Messages.get("gis.fileSystem.prompt"));
        return Widgets.styled(
                new VBox(
                        Parts.labelled("gis.into", into),
                        Parts.labelled("gis.fileSystem", system),
                        Parts.labelled("gis.tolerance", field("gis.tolerance", work.tolerance)),
                        split),
                "gis-choices");
    }

    private static TextField field(String key, StringProperty text) {
        TextField field = new TextField();
        field.setId(key.replace('.', '-'));
        field.setTooltip(new Tooltip(Messages.get(key + ".hint")));
        field.textProperty().bindBidirectional(text);
        return field;
    }

    private Node bar() {
        kinds.setId("gis-kinds");
        kinds.setConverter(Widgets.converter(kind -> {
            NetworkImport result = work.outlook().getValue().result;
            return Messages.get("gis.kind." + kind.map(Note.Kind::key).orElse("all")) + " ("
                    + Numerals.ofUser()
                            .fixed(kind.map(result::count).orElse(result.notes().size()), 0) + ")";
        }));
        Button whole = Parts.button("gis.whole", () -> table.getSelectionModel().clearSelection());
        whole.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return Parts.row(kinds, Widgets.label(Messages.get("gis.notes.hint"), "muted"), Widgets.spring(), whole);
    }

    private Node actions() {
        Button apply = Widgets.styled(Parts.button("gis.apply", work::apply), "accent");
        apply.disableProperty().bind(work.stage().map(stage -> stage != ImportTrial.Stage.READY));
        Button report = Parts.button("gis.report", work::saveReport);
        report.disableProperty()
                .bind(work.outlook().map(outlook -> outlook.result.notes().isEmpty()));
        ObservableValue<String> state = work.stage().map(stage -> switch (stage) {
            case WAITING -> "";
            case TRYING, IMPORTING -> Messages.get("gis.working");
            case READY -> {
                int refused = work.outlook().getValue().result.count(Note.Kind.REFUSED);
                yield refused == 0 ? "" : Messages.count("gis.refused", refused);
            }
            case DONE -> Messages.get("gis.done");
        });
        return Parts.row(Widgets.label(state, "muted"), Widgets.spring(), report, apply);
    }

    private void defineTable(Selection selection) {
        table.text(
                "gis.what", 100, note -> Messages.get("gis.kind." + note.kind().key()));
        table.text("gis.where", 135, note -> note.place().toString());
        table.number(
                "gis.distance",
                112,
                note -> Double.isNaN(note.distance()) ? "" : Numerals.ofUser().fixed(note.distance(), 3));
        table.text("gis.note", 390, note -> Desk.sentence(note.message()));
        table.setRowFactory(unused -> new NoteRow());
        table.getSelectionModel().selectedItemProperty().subscribe((before, note) -> {
            ElementId element = note == null ? null : note.element();
            if (element != null
                    && !work.intoNew.get()
                    && work.stage().getValue() == ImportTrial.Stage.DONE
                    && work.target().find(element).isPresent()) {
                selection.reveal(element);
            }
            showMap();
        });
    }

    private void showNotes() {
        Optional<Note.Kind> kind = kinds.getValue();
        if (kind != null) {
            table.getSelectionModel().clearSelection();
            table.getItems()
                    .setAll(work.outlook().getValue().result.notes().stream()
                            .filter(note -> kind.isEmpty() || kind.get() == note.kind())
                            .toList());
            showMap();
        }
    }

    private void showMap() {
        Note chosen = table.getSelectionModel().getSelectedItem();
        map.figureProperty()
                .set(new OutlookFigure(
                        work.outlook().getValue(),
                        List.copyOf(table.getItems()),
                        chosen == null ? null : chosen.position(),
                        Theme.palette()));
    }

    private static final class NoteRow extends TableRow<Note> {
        @Override
        protected void updateItem(@Nullable Note note, boolean empty) {
            super.updateItem(note, empty);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("wrong"), note != null && note.kind() == Note.Kind.REFUSED);
            setTooltip(note == null ? null : new Tooltip(Desk.sentence(note.message())));
        }
    }
}
