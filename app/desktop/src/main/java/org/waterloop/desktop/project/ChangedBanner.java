package org.waterloop.desktop.project;

import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** Offers to reload, without taking the keyboard from someone who is typing. */
final class ChangedBanner extends HBox {
    ChangedBanner(DiskWatch watch, Runnable reload) {
        getStyleClass().add("changed-banner");
        setId("changed-banner");
        Theme.style(this, "project");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Hyperlink accept = Widgets.link(Messages.get("project.reloadShort"), reload);
        accept.setId("changed-reload");
        getChildren()
                .addAll(
                        Widgets.label(
                                watch.changed().map(files -> Messages.get("project.changed", FileWork.namesOf(files))),
                                "news"),
                        accept,
                        Widgets.link(Messages.get("project.notNow"), watch::dismiss));
        Widgets.shownWhen(this, watch.changed().map(files -> !files.isEmpty()));
        StackPane.setMargin(this, new Insets(56, 12, 12, 12));
    }
}
