package org.waterloop.desktop.controls;

import java.util.List;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ControlSet;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.ControlSetFields;
import org.waterloop.model.rework.ControlSets;

/** The control sets, of which one is chosen. */
final class SetList {
    private static final Kind SETS =
            new Kind(Table.CONTROL_SETS, "controls.sets", (name, model) -> ControlSet.of(name), false);

    private final Desk desk;
    private final Shelf shelf;

    /** A set, and how many are in it. */
    record Row(ControlSet set, long controls, long rules) {}

    SetList(Desk desk) {
        this.desk = desk;
        shelf = new Shelf(desk, List.of(SETS));
    }

    Shelf shelf() {
        return shelf;
    }

    List<Row> rows() {
        Model model = shelf.page().getValue().model();
        return model.all(Table.CONTROL_SETS).stream()
                .map(set -> new Row(
                        set,
                        model.controls().stream()
                                .filter(control -> set.id().equals(control.set()))
                                .count(),
                        model.rules().stream()
                                .filter(rule -> set.id().equals(rule.set()))
                                .count()))
                .toList();
    }

    void toggle(ControlSet set) {
        desk.apply(
                Messages.get(set.active() ? "library.step.off" : "library.step.on", SETS.name(set.id())),
                new Edit.SetField<>(
                        new ElementId(Table.CONTROL_SETS, set.id()), ControlSetFields.ACTIVE, !set.active()));
    }

    void remove() {
        shelf.page()
                .getValue()
                .chosen()
                .ifPresent(set -> desk.apply(
                        Messages.get("library.step.remove", SETS.name(set.id())),
                        ControlSets.remove(desk.model(), set.id())));
    }
}
