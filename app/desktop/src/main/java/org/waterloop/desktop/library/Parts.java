package org.waterloop.desktop.library;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The small controls of an editor. A key names a text in the messages, and with dashes for its dots is the id. */
public final class Parts {
    private static final int MOST_SUGGESTIONS = 30;

    private Parts() {}

    public static Button button(String key, Runnable action) {
        Button button = new Button(Messages.get(key));
        button.setId(key.replace('.', '-'));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** An icon, with the text as its tooltip. */
    public static Button tool(String key, Ikon icon, Runnable action) {
        Button button = tool(key.replace('.', '-'), icon, new SimpleStringProperty(Messages.get(key)));
        button.setOnAction(event -> action.run());
        return button;
    }

    static Button tool(String id, Ikon icon, ObservableValue<String> title) {
        Button button = Widgets.styled(new Button("", new FontIcon(icon)), "flat", "button-icon");
        button.setId(id);
        button.setTooltip(new Tooltip());
        button.getTooltip().textProperty().bind(title);
        button.accessibleTextProperty().bind(title);
        return button;
    }

    public static HBox row(Node... nodes) {
        return Widgets.styled(new HBox(nodes), "row");
    }

    /** The node at this place takes the height that is left. */
    public static VBox column(int growing, Node... nodes) {
        VBox.setVgrow(nodes[growing], Priority.ALWAYS);
        return Widgets.styled(new VBox(nodes), "column");
    }

    public static <N extends Node> N wide(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Text that wraps, and takes no room while it is empty. */
    public static Label note(ObservableValue<String> text, String styleClass) {
        return Editors.remark(text, styleClass);
    }

    /** An explanation that is always there. */
    public static Label hint(String key) {
        return note(new SimpleStringProperty(Messages.get(key)), "muted");
    }

    /** A form's row for a control that is no input of the model. */
    public static HBox labelled(String key, Control control) {
        Label label = new Label(Messages.get(key));
        label.setLabelFor(control);
        return Widgets.styled(new HBox(label, Widgets.spring(), Widgets.styled(control, "value-editor")), "form-row");
    }

    /** Says what to do about an empty list. */
    public static Label placeholder(String key) {
        Label label = Widgets.styled(new Label(Messages.get(key)), "muted", "empty");
        label.setWrapText(true);
        return label;
    }

    /** Gives a list new items without making it scroll or lose its focus. */
    public static <T> void update(List<T> shown, List<? extends T> wanted) {
        if (shown.size() > wanted.size()) {
            shown.subList(wanted.size(), shown.size()).clear();
        }
        for (int index = 0; index < shown.size(); index++) {
            if (!shown.get(index).equals(wanted.get(index))) {
                shown.set(index, wanted.get(index));
            }
        }
        shown.addAll(wanted.subList(shown.size(), wanted.size()));
    }

    /** Scrolls only if the row is out of sight. */
    public static void reveal(Parent list, int row) {
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    public static String clipboard() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    public static void copy(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }

    /** The names with this text in them, the shortest first; none once it is a whole name. */
    public static List<String> suggestions(Stream<String> names, String typed) {
        String part = typed.strip().toLowerCase(Locale.ROOT);
        List<String> fitting = names.filter(
                        name -> name.toLowerCase(Locale.ROOT).contains(part))
                .sorted(Comparator.comparingInt(String::length))
                .limit(MOST_SUGGESTIONS)
                .toList();
        return fitting.contains(typed) ? List.of() : fitting;
    }
}
