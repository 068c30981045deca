package org.waterloop.desktop.backgrounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Subscription;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.background.Loaded;
import org.waterloop.figures.background.Outlines;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.model.Background;

/** The list of backgrounds, topmost first, beside the form of the chosen one; or the page that places a picture. */
final class BackgroundsView extends StackPane {
    private final BackgroundList list;
    private final List<Input<?>> inputs = new ArrayList<>();
    private final HBox main;
    private boolean updating;

    BackgroundsView(BackgroundList list, MapModel map, ObservableValue<Boolean> showing) {
        this.list = list;
        Theme.style(this, "backgrounds");
        Button add = Parts.button("backgrounds.add", list::add);
        Button up = Parts.tool("backgrounds.up", MaterialDesignA.ARROW_UP, () -> list.move(1));
        Button down = Parts.tool("backgrounds.down", MaterialDesignA.ARROW_DOWN, () -> list.move(-1));
        Button remove = Parts.tool("library.remove", MaterialDesignT.TRASH_CAN_OUTLINE, list::remove);
        up.disableProperty()
                .bind(list.page().map(page -> page.index() == page.all().size() - 1));
        down.disableProperty().bind(list.page().map(page -> page.index() < 1));
        remove.disableProperty().bind(list.page().map(page -> page.index() < 0));
        VBox master = Parts.column(0, files(), Parts.row(add, Widgets.spring(), up, down, remove));
        VBox details = Widgets.styled(
                new VBox(
                        Parts.note(list.page().map(BackgroundsView::facts), "muted"),
                        Parts.note(list.page().map(BackgroundsView::failure), "refusal"),
                        row(BackgroundSlots.shown(list)),
                        Widgets.shownWhen(pictureForm(() -> calibrate(map, showing)), isA(Background.Picture.class)),
                        Widgets.shownWhen(vectorsForm(), isA(Background.Vectors.class)),
                        Parts.row(
                                Parts.button("backgrounds.showOnMap", list::showOnMap),
                                Parts.button("backgrounds.readAgain", list::readAgain))),
                "column");
        details.visibleProperty().bind(list.page().map(page -> page.index() >= 0));
        main = Widgets.styled(new HBox(Widgets.styled(master, "files"), Parts.wide(details)), "editor");
        getChildren().add(main);
        list.page().subscribe(page -> inputs.forEach(Input::refresh));
    }

    private ObservableValue<Boolean> isA(Class<?> kind) {
        return list.page().map(page -> page.chosen().filter(kind::isInstance).isPresent());
    }

    private static String facts(BackgroundList.Page page) {
        Loaded loaded = page.loaded().orElse(null);
        if (loaded instanceof Pyramid pixels) {
            return Messages.get(
                    pixels.isSubsampled() ? "backgrounds.subsampled" : "backgrounds.pixels",
                    pixels.width(),
                    pixels.height());
        } else if (loaded instanceof Outlines outlines) {
            return Messages.count("backgrounds.shapes", outlines.strokeCount());
        }
        return loaded == null ? Messages.get("backgrounds.reading") : "";
    }

    private static String failure(BackgroundList.Page page) {
        return page.loaded().orElse(null) instanceof Loaded.Failed failed
                ? Desk.sentence(failed.problem().message())
                : "";
    }

    private Node row(Slot<?> slot) {
        Input<?> input = new Input<>(slot, list.desk().project());
        inputs.add(input);
        return Editors.row(input);
    }

    private VBox pictureForm(Runnable calibrate) {
        VBox form = Widgets.styled(new VBox(), "column");
        BackgroundSlots.look(list).forEach(slot -> form.getChildren().add(row(slot)));
        form.getChildren().add(Widgets.label(Messages.get("backgrounds.place"), "part"));
        BackgroundSlots.place(list).forEach(slot -> form.getChildren().add(row(slot)));
        FlowPane ways = new FlowPane(
                8,
                8,
                Parts.button("backgrounds.calibrate", calibrate),
                Parts.button("backgrounds.fit", list::fitInView),
                Parts.button("backgrounds.readWorld", list::readWorldFile),
                Parts.button("backgrounds.writeWorld", list::writeWorldFile));
        ways.disableProperty().bind(list.page().map(page -> page.picture().isEmpty()));
        form.getChildren().add(ways);
        return form;
    }

    private VBox vectorsForm() {
        ColorPicker colour = new ColorPicker();
        ComboBox<String> label = new ComboBox<>();
        label.setConverter(Widgets.converter(name -> name.isEmpty() ? Messages.get("backgrounds.noLabel") : name));
        list.page().subscribe(page -> {
            if (page.chosen().orElse(null) instanceof Background.Vectors vectors) {
                updating = true;
                colour.setValue(Color.web(String.format(Locale.ROOT, "#%06x", vectors.colour() & 0xffffff)));
                if (page.loaded().orElse(null) instanceof Outlines outlines) {
                    Parts.update(
                            label.getItems(),
                            Stream.concat(Stream.of(""), outlines.attributes().stream())
                                    .toList());
                }
                label.setValue(vectors.label());
                updating = false;
            }
        });
        colour.valueProperty().subscribe((before, now) -> restyle(vectors -> vectors.withColour(rgb(now))));
        DropDown.onChoice(label, now -> restyle(vectors -> vectors.withLabel(now)));
        return Widgets.styled(
                new VBox(
                        Parts.labelled("backgrounds.colour", colour),
                        row(BackgroundSlots.lineWidth(list)),
                        Parts.labelled("backgrounds.label", label)),
                "column");
    }

    private static int rgb(Color colour) {
        return DoubleStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToInt(share -> (int) Math.round(share * 255))
                .reduce(0, (high, low) -> high << 8 | low);
    }

    private void restyle(UnaryOperator<Background.Vectors> change) {
        if (!updating) {
            list.restyle(change);
        }
    }

    private ListView<String> files() {
        ListView<String> files = new ListView<>();
        files.setId("library-list");
        files.setPlaceholder(Parts.placeholder("backgrounds.empty"));
        list.page().subscribe(page -> {
            List<String> names = new ArrayList<>();
            page.all()
                    .forEach(any ->
                            names.add(0, any.hidden() ? Messages.get("backgrounds.hidden", any.file()) : any.file()));
            updating = true;
            Parts.update(files.getItems(), names);
            files.getSelectionModel().select(names.size() - 1 - page.index());
            updating = false;
        });
        files.getSelectionModel().selectedIndexProperty().subscribe((before, row) -> {
            if (!updating && row.intValue() >= 0) {
                list.choose(files.getItems().size() - 1 - row.intValue());
            }
        });
        return files;
    }

    private void calibrate(MapModel map, ObservableValue<Boolean> showing) {
        list.page().getValue().picture().ifPresent(placed -> {
            ThreePoints points = new ThreePoints(list, map);
            getChildren().setAll(new ThreePointsView(points, placed.pixels()));
            Subscription interruptions = showing.subscribe((before, now) -> points.close())
                    .and(list.page().map(BackgroundList.Page::chosen).subscribe((before, now) -> points.close()));
            points.isOpen().subscribe((before, now) -> {
                interruptions.unsubscribe();
                getChildren().setAll(main);
            });
        });
    }
}
