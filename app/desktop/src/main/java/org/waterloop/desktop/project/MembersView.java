package org.waterloop.desktop.project;

import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;

/** The list of a project's member files, each of which can be swapped, left out or started. */
final class MembersView extends VBox {
    MembersView(MemberChoice choice) {
        Theme.style(this, "project");
        getStyleClass().add(Dialogs.READY_FORM);
        GridPane grid = Widgets.styled(new GridPane(), "rows");
        TextField name = new TextField();
        name.setId("member-PRO");
        name.textProperty().bindBidirectional(choice.projectName());
        grid.addRow(0, new Label(Messages.get("members.project")), name);
        for (MemberChoice.Row row : choice.rows()) {
            ComboBox<String> box = Widgets.styled(new ComboBox<>(), "member");
            box.setId("member-" + row.item().ending());
            box.setEditable(true);
            box.getItems().setAll(row.item().alternatives());
            box.setValue(row.item().name());
            box.getEditor().textProperty().bindBidirectional(row.name());
            Label remark = Widgets.label("", "remark");
            row.name().subscribe(text -> {
                remark.setText(row.remark());
                remark.getStyleClass().setAll("label", "remark", row.isRefused() ? "refusal" : "muted");
            });
            Label label = new Label(Messages.get("members." + row.item().ending()));
            label.setLabelFor(box);
            grid.addRow(grid.getRowCount(), label, box, remark);
        }
        String description = choice.list().description();
        Label title = Widgets.label(description.isEmpty() ? choice.projectName().get() : description, "heading");
        title.setWrapText(true);
        title.setPrefWidth(540);
        title.setMinHeight(USE_PREF_SIZE);
        Label caution = Widgets.label(choice.caution(), "caution");
        caution.setId("member-caution");
        getChildren()
                .addAll(
                        title,
                        Widgets.label(String.valueOf(choice.list().file().getParent()), "muted"),
                        grid,
                        Widgets.label(Messages.get("members.hint"), "muted"),
                        caution);
    }
}
