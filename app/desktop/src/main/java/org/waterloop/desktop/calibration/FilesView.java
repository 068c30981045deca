package org.waterloop.desktop.calibration;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.study.calibration.Observable;

/** The files of measurements, each with a cross that takes it off the list. */
final class FilesView extends VBox {

    FilesView(ObservableValue<List<MeasuredFile>> files, Runnable add, Consumer<MeasuredFile> remove) {
        Theme.style(this, "calibration");
        VBox rows = new VBox();
        files.subscribe(now -> rows.getChildren()
                .setAll(IntStream.range(0, now.size())
                        .mapToObj(index -> row(now.get(index), index, remove))
                        .toList()));
        Node link = Widgets.link(Messages.get("calibration.addLink"), add);
        link.setId("calibration-add-link");
        getChildren().addAll(rows, link);
    }

    private static Node row(MeasuredFile file, int index, Consumer<MeasuredFile> remove) {
        String name = Disk.nameOf(file.path());
        Label label = new Label(name);
        label.setTooltip(new Tooltip(file.path().toString()));
        Observable quantity = file.quantity();
        String holds = quantity == null
                ? ""
                : Calibrated.nameOf(quantity) + (file.place().isEmpty() ? "" : ", " + file.place());
        return Widgets.styled(
                new HBox(
                        label,
                        Widgets.label(holds, "muted"),
                        Widgets.spring(),
                        Widgets.iconLink(
                                "calibration-remove-" + index,
                                MaterialDesignC.CLOSE,
                                Messages.get("calibration.remove", name),
                                () -> remove.accept(file))),
                "file-row");
    }
}
