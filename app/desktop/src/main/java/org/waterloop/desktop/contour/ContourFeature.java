package org.waterloop.desktop.contour;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.GridView;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.map.ChosenLineLayer;
import org.waterloop.figures.map.Layer;
import org.waterloop.model.Point;

/** Edit > Contour. The map marks the chosen line and point while the editor is open. */
public final class ContourFeature {
    private ContourFeature() {}

    public static void install(EditorWindows windows, MapModel map) {
        windows.add("contour.edit", 550, (desk, showing) -> view(new ContourLines(desk), map, showing));
    }

    private static Region view(ContourLines lines, MapModel map, ObservableValue<Boolean> showing) {
        GridView points = new GridView(lines.grid());
        ObservableValue<List<Point>> chosen = lines.page().map(ContourLines.Page::chosen);
        Runnable mark = () -> map.sketch(
                showing.getValue()
                        ? new ChosenLineLayer(
                                chosen.getValue(),
                                points.focusedRow().getValue().intValue())
                        : Layer.NONE);
        Stream.of(chosen, points.focusedRow(), showing).forEach(value -> value.subscribe(changed -> mark.run()));

        Button add = Parts.button(
                "library.add",
                () -> lines.add(map.camera().viewport().getValue().extent(0)));
        Button paste =
                Parts.tool("contour.paste", MaterialDesignC.CONTENT_PASTE, () -> lines.pasteLines(Parts.clipboard()));
        Button remove = Parts.tool("library.remove", MaterialDesignT.TRASH_CAN_OUTLINE, lines::remove);
        Button close = Parts.button("contour.close", lines::close);
        Button show = Parts.button(
                "contour.show", () -> Extent.around(chosen.getValue()).ifPresent(map.camera()::show));
        VBox details = Parts.column(1, Parts.row(show, close), points);
        close.disableProperty().bind(chosen.map(line -> !ContourLines.isOpen(line)));
        Stream.of(remove, details)
                .forEach(node -> node.disableProperty().bind(lines.page().map(page -> page.index() < 0)));
        VBox master = Parts.column(0, list(lines), Parts.row(add, Widgets.spring(), paste, remove));
        return Widgets.styled(new HBox(Widgets.styled(master, "master"), Parts.wide(details)), "editor", "contour");
    }

    private static ListView<String> list(ContourLines lines) {
        ListView<String> list = new ListView<>();
        list.setId("library-list");
        list.setPlaceholder(Parts.placeholder("contour.empty"));
        BooleanProperty updating = new SimpleBooleanProperty();
        lines.page().subscribe(page -> {
            updating.set(true);
            Parts.update(
                    list.getItems(),
                    IntStream.range(0, page.lines().size())
                            .mapToObj(index -> (index + 1) + "   "
                                    + Messages.count(
                                            "contour.points",
                                            page.lines().get(index).size()))
                            .toList());
            list.getSelectionModel().select(page.index());
            Parts.reveal(list, page.index());
            updating.set(false);
        });
        list.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!updating.get() && index.intValue() >= 0) {
                lines.choose(index.intValue());
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE) {
                lines.remove();
            }
        });
        return list;
    }
}
