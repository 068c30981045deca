package org.waterloop.desktop.widget;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short ways to make the controls that every view has. */
public final class Widgets {
    private Widgets() {}

    public static Label label(String text, String styleClass) {
        return styled(new Label(text), styleClass);
    }

    public static Label label(ObservableValue<String> text, String styleClass) {
        Label label = label("", styleClass);
        label.textProperty().bind(text);
        return label;
    }

    /** For laying over the map while it shows something else than the user's own results. */
    public static HBox banner(Node... content) {
        HBox banner = styled(new HBox(content), "changed-banner");
        Theme.style(banner, "project");
        banner.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return banner;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> action.run());
        link.setMinWidth(Region.USE_PREF_SIZE);
        return link;
    }

    /** A link that is only an icon; the text is its tip. */
    public static Hyperlink iconLink(String id, Ikon icon, String text, Runnable action) {
        Hyperlink link = styled(link("", action), "icon-link");
        link.setId(id);
        link.setGraphic(new FontIcon(icon));
        link.setTooltip(new Tooltip(text));
        link.setAccessibleText(text);
        return link;
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** The node takes no room while it is hidden. */
    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    /** Takes the room that is left in a row. */
    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static <T> StringConverter<T> converter(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException("only for controls that cannot be typed in");
            }
        };
    }
}
