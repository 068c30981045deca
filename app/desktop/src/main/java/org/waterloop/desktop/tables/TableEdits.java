package org.waterloop.desktop.tables;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.NameSlot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.check.Conflicts;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;

/** What the user can change from a table, each as one step to undo. */
final class TableEdits {
    private final SnapshotTable table;
    private final Cursor cursor;
    private final OpenProject project;
    private final Dialogs dialogs;
    private final StringProperty refusal = new SimpleStringProperty("");
    private final StringProperty notice = new SimpleStringProperty("");

    TableEdits(SnapshotTable table, Cursor cursor, OpenProject project, Dialogs dialogs) {
        this.table = table;
        this.cursor = cursor;
        this.project = project;
        this.dialogs = dialogs;
        project.model().subscribe(model -> {
            refusal.set("");
            notice.set("");
        });
    }

    /** Why the last text was not taken; empty if it was. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    /** What the last change brought that cannot be seen at the cursor. */
    ObservableValue<String> notice() {
        return notice;
    }

    /** Whether the active scenario has its own value in a cell; in the column of names, whether it adds the element. */
    boolean isOverridden(Column column, int row) {
        if (row >= table.size()) {
            return false;
        }
        ElementId element = table.elementAt(row);
        return column.isName()
                ? project.overrides().adds(element)
                : column.field()
                        .filter(field -> project.overrides().overrides(element, field))
                        .isPresent();
    }

    void forgetRefusal() {
        refusal.set("");
    }

    /** The text to start editing from, with the digits that the cell leaves out; empty if the cell holds no input. */
    Optional<String> textAt(int row, Column column) {
        Situation now = table.situation().getValue();
        Element element = now.model().all(table.table()).get(row);
        Optional<String> text = column.isName()
                ? Optional.of(element.id())
                : column.field()
                        .filter(field -> field.appliesTo(element))
                        .map(field -> Column.written(field, element, now.units()));
        if (text.isEmpty()) {
            refusal.set(Messages.get(
                    "tables.cell",
                    element.id(),
                    column.label(),
                    column.field()
                            .map(field -> Entries.absence(field, element))
                            .orElse(Messages.get("tables.noInput"))));
        }
        return text;
    }

    /** Returns whether the text was taken. */
    boolean enter(List<Integer> rows, Column column, String text) {
        List<ElementId> elements = rows.stream().map(table::elementAt).toList();
        if (column.isName() && rows.size() != 1) {
            refusal.set(Messages.get("tables.onlyNames"));
            return false;
        }
        Field<?> field = column.field().orElse(null);
        if (field == null && !column.isName()) {
            refusal.set(Terms.capitalised(Messages.get("tables.noInput")));
            return false;
        }
        Model model = project.model().getValue();
        List<ElementId> owners = elements.stream()
                .filter(id ->
                        field == null || model.find(id).filter(field::appliesTo).isPresent())
                .toList();
        if (owners.isEmpty()) {
            return true;
        }
        Input<?> input = field == null
                ? new Input<>(new NameSlot(owners.get(0), project), project)
                : input(owners, field, column.label());
        input.replace(text);
        String reason = input.refusal().getValue();
        refusal.set(reason.isEmpty() ? "" : FieldSlot.stepName(column.label(), owners) + ": " + reason);
        warn(rows);
        return reason.isEmpty();
    }

    private <V> Input<V> input(List<ElementId> elements, Field<V> field, String label) {
        return new Input<>(new FieldSlot<>(elements, field, label), project);
    }

    void paste(String text) {
        try {
            Edit.Batch edit = Paste.of(Block.of(text), table, cursor);
            String count = Messages.count("tables.cells", edit.edits().size());
            project.apply(Messages.get("tables.pasteStep", count), edit);
            notice.set(Messages.get("tables.pasted", count));
            Elements<?> elements = project.model().getValue().all(table.table());
            warn(edit.edits().stream()
                    .map(part -> elements.position(
                            ((Edit.SetField<?>) part).element().name()))
                    .toList());
        } catch (ProblemException refused) {
            dialogs.showProblems(Messages.get("tables.notPasted"), refused.problems());
        }
    }

    private void warn(List<Integer> rows) {
        Situation now = table.situation().getValue();
        rows.stream()
                .<Element>map(row -> now.model().all(table.table()).get(row))
                .flatMap(element -> Conflicts.in(element, now.model(), now.units())
                        .map(conflict -> element.id() + ": " + Terms.sentence(conflict.message()))
                        .stream())
                .findFirst()
                .ifPresent(notice::set);
    }
}
