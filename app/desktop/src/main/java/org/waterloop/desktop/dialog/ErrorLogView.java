package org.waterloop.desktop.dialog;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.workspace.ErrorLog;

/** The latest entries of the error log, to read and to copy into a report. */
public final class ErrorLogView extends VBox {
    private static final int MOST_ENTRIES = 5;

    private ErrorLogView(ErrorLog log) {
        super(10);
        List<String> entries = log.entries();
        TextArea text = new TextArea(entries.stream().limit(MOST_ENTRIES).collect(Collectors.joining()));
        text.setId("error-log");
        text.setEditable(false);
        text.setPrefSize(820, 380);
        text.setStyle("-fx-font-family: monospace; -fx-font-size: 12px;");
        TextField path = new TextField(log.file().toString());
        path.setEditable(false);
        HBox.setHgrow(path, Priority.ALWAYS);
        Hyperlink copy = Widgets.link(
                Messages.get("shell.logCopy"),
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText())));
        HBox place = new HBox(12, path, copy);
        place.setAlignment(Pos.CENTER_LEFT);
        if (entries.isEmpty()) {
            getChildren().add(new Label(Messages.get("shell.logEmpty")));
        } else {
            getChildren().addAll(new Label(Messages.get("shell.logText")), text, place);
        }
    }

    public static void install(Commands commands, ErrorLog log, Dialogs dialogs) {
        commands.add(new Command("shell.log", MainMenu.HELP, 890, () -> show(log, dialogs)));
    }

    static void show(ErrorLog log, Dialogs dialogs) {
        dialogs.show(Messages.get("shell.log"), new ErrorLogView(log));
    }
}
