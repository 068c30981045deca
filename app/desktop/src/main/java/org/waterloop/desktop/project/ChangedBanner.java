package org.waterloop.desktop.project;

import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.StackPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** Offers to reload, without taking the keyboard from someone who is typing. */
final class ChangedBanner {
    private ChangedBanner() {}

    static Node of(DiskWatch watch, Runnable reload) {
        Hyperlink accept = Widgets.link(Messages.get("project.reloadShort"), reload);
        accept.setId("changed-reload");
        Node banner = Widgets.banner(
                Widgets.label(
                        watch.changed().map(files -> Messages.get("project.changed", FileWork.namesOf(files))), "news"),
                accept,
                Widgets.link(Messages.get("project.notNow"), watch::dismiss));
        banner.setId("changed-banner");
        // Below the banners of other features.
        StackPane.setMargin(banner, new Insets(56, 12, 12, 12));
        return Widgets.shownWhen(banner, watch.changed().map(files -> !files.isEmpty()));
    }
}
