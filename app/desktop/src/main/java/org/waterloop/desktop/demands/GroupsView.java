package org.waterloop.desktop.demands;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.editor.DropDown;
import org.waterloop.desktop.editor.Editors;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.RowTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.model.Groups;
import org.waterloop.model.NodeGroup;

/** The table of groups, and beside it the chosen one's name, owner and members. */
final class GroupsView extends HBox {
    private final GroupList groups;
    private final RowTable<Groups.Tally> table = new RowTable<>("demands-table", "demands.table.empty");
    private final ComboBox<String> owner = new ComboBox<>();
    private boolean showing;

    GroupsView(GroupList groups) {
        this.groups = groups;
        ObservableValue<Boolean> none = groups.page().map(page -> page.chosen().isEmpty());
        Button remove = Parts.tool("demands.remove", MaterialDesignT.TRASH_CAN_OUTLINE, groups::remove);
        remove.disableProperty().bind(none);
        Label total = Widgets.label(
                groups.page().map(page -> Messages.get("demands.inUse", Flows.withUnit(page.total(), page.flow()))),
                "muted");
        total.setId("demands-total");
        VBox details = details();
        details.disableProperty().bind(none);
        defineTable();
        getStyleClass().add("editor");
        getChildren()
                .addAll(
                        Parts.wide(Parts.column(
                                1,
                                Parts.row(Parts.button("library.add", groups::add), remove, Widgets.spring(), total),
                                table)),
                        Widgets.styled(details, "side"));
        groups.page().subscribe(this::show);
    }

    private void defineTable() {
        table.ticks("library.on", tally -> tally.group().active(), tally -> groups.toggle(tally.group()));
        table.text("library.name", 170, tally -> tally.group().id());
        table.text(
                "demands.owner",
                130,
                tally -> Objects.requireNonNullElse(tally.group().owner(), ""));
        table.number("demands.junctions", 90, tally -> Flows.count(tally.junctions()));
        table.number("demands.pointCount", 90, tally -> Flows.count(tally.points()));
        TableColumn<Groups.Tally, String> total = table.number(
                "demands.total",
                130,
                tally -> Flows.number(tally.total(), groups.page().getValue().flow()));
        groups.page().map(GroupList.Page::flow).subscribe(unit -> {
            total.setText(Messages.get("demands.total", unit.symbol()));
            table.refresh();
        });
        table.onChoice(groups::choose);
        table.onKey("Delete", groups::remove);
    }

    private VBox details() {
        owner.setId("demands-owner");
        owner.setConverter(Widgets.converter(name -> name.isEmpty() ? Messages.get("demands.noOwner") : name));
        DropDown.onChoice(owner, name -> {
            if (!showing) {
                groups.setOwner(name);
                // A refused owner leaves the box, but not while the box is still telling of it.
                Platform.runLater(() -> show(groups.page().getValue()));
            }
        });
        return Widgets.styled(
                new VBox(
                        Editors.row(groups.name()),
                        Parts.labelled("demands.owner", owner),
                        Editors.row(groups.comment()),
                        Parts.hint("demands.ownerHint"),
                        new Separator(),
                        stretched(Parts.button("demands.selectMembers", groups::selectMembers)),
                        stretched(Parts.button("demands.put", groups::putSelectionIn)),
                        stretched(Parts.button("demands.take", groups::takeSelectionOut)),
                        Parts.hint("demands.totalHint")),
                "column");
    }

    private static Button stretched(Button button) {
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private void show(GroupList.Page page) {
        showing = true;
        table.show(page.tallies(), page.index());
        String chosen = page.group().map(NodeGroup::id).orElse("");
        List<String> owners = Stream.concat(Stream.of(""), page.names().stream().filter(name -> !name.equals(chosen)))
                .toList();
        if (!owners.equals(owner.getItems())) {
            owner.getItems().setAll(owners);
        }
        owner.setValue(page.group().map(NodeGroup::owner).orElse(""));
        showing = false;
    }
}
