package org.waterloop.desktop.situations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** The new values of the chosen situation. Each change is one undo step, and a refused one changes nothing. */
final class NewValues {

    private final Situations situations;
    private final Desk desk;
    private final Selection selection;

    /** A new value as text. The index tells two equal ones apart, and the situation those of two situations. */
    record Row(String situation, int index, NewValue.Kind kind, String target, String value, String unit) {}

    NewValues(Situations situations, Selection selection) {
        this.situations = situations;
        this.desk = situations.shelf().desk();
        this.selection = selection;
    }

    static String title(NewValue.Kind kind) {
        return Messages.get("situations.kind." + kind.name().toLowerCase(Locale.ROOT));
    }

    private List<NewValue> values() {
        return situations.chosen().map(ChangeSituation::values).orElse(List.of());
    }

    List<Row> rows() {
        String situation = situations.chosen().map(ChangeSituation::id).orElse("");
        Units units = desk.units();
        List<Row> rows = new ArrayList<>();
        for (NewValue value : values()) {
            ValueType.Decimal type = value.type(desk.model());
            boolean has = value.kind().takesValue();
            rows.add(new Row(
                    situation,
                    rows.size(),
                    value.kind(),
                    value.target(),
                    has ? ValueText.write(type, value.value(), units) : "",
                    value.kind() == NewValue.Kind.PRICE
                            ? "/kWh"
                            : units.unit(type.dimension()).symbol()));
        }
        return rows;
    }

    /** One for each selected element that it suits, or else one to start from. */
    void add(NewValue.Kind kind) {
        change("situations.step.add", values -> {
            List<String> targets = selected(kind);
            for (String target : targets.isEmpty() ? List.of(first(kind)) : targets) {
                values.add(PresentValues.of(kind, target, desk.model()));
            }
        });
    }

    void remove(Row row) {
        change(row, "situations.step.remove", values -> values.remove(row.index()));
    }

    /** The target stays if it suits the other kind too. */
    void setKind(Row row, NewValue.Kind kind) {
        change(row, "library.step.change", values -> {
            boolean suits = kind.table().equals(row.kind().table())
                    && kind.targets(desk.model()).contains(row.target());
            String target =
                    suits ? row.target() : selected(kind).stream().findFirst().orElseGet(() -> first(kind));
            values.set(row.index(), PresentValues.of(kind, target, desk.model()));
        });
    }

    void setTarget(Row row, String typed) {
        change(row, "library.step.change", values -> {
            List<String> targets = row.kind().targets(desk.model());
            String name = typed.strip();
            List<String> found = targets.contains(name)
                    ? List.of(name)
                    : targets.stream().filter(name::equalsIgnoreCase).toList();
            if (found.size() != 1) {
                throw Desk.refusal("situations.badTarget", name, title(row.kind()));
            }
            retarget(values, row.index(), found.get(0));
        });
    }

    /** Takes the suitable element that was selected last. */
    void pick(Row row) {
        change(row, "library.step.change", values -> {
            List<String> targets = selected(row.kind());
            if (targets.isEmpty()) {
                throw Desk.refusal("situations.noneSelected", title(row.kind()));
            }
            retarget(values, row.index(), targets.get(targets.size() - 1));
        });
    }

    /** The number stays, unless it was only the old target's own, or measures something else at the new one. */
    private void retarget(List<NewValue> values, int index, String target) {
        Model model = desk.model();
        NewValue old = values.get(index);
        boolean keep = old.type(model).equals(old.withTarget(target).type(model))
                && !old.equals(PresentValues.of(old.kind(), old.target(), model));
        values.set(index, keep ? old.withTarget(target) : PresentValues.of(old.kind(), target, model));
    }

    void setValue(Row row, String typed) {
        change(row, "library.step.change", values -> {
            NewValue old = values.get(row.index());
            Units units = desk.units();
            GridColumn column = GridColumn.of("situations.value", old.type(desk.model()), units);
            values.set(row.index(), old.withValue(column.read(typed, Integer.toString(row.index() + 1), units)));
        });
    }

    /** Shows a node or a link on the map. */
    void reveal(Row row) {
        row.kind()
                .table()
                .filter(NetworkTables::include)
                .map(table -> new ElementId(table, row.target()))
                .filter(id -> desk.model().find(id).isPresent())
                .ifPresent(selection::reveal);
    }

    /** Safe on any thread. */
    static List<String> suggestions(NewValue.Kind kind, String typed, Model model) {
        return Parts.suggestions(kind.targets(model).stream(), typed);
    }

    Model model() {
        return desk.model();
    }

    private List<String> selected(NewValue.Kind kind) {
        return selection.elements().getValue().stream()
                .filter(id -> kind.table().equals(Optional.of(id.table())))
                .filter(id -> desk.model().find(id).filter(kind::suits).isPresent())
                .map(ElementId::name)
                .toList();
    }

    private String first(NewValue.Kind kind) {
        return kind.targets(desk.model()).stream()
                .findFirst()
                .orElseThrow(() -> Desk.refusal("situations.noTargets", title(kind)));
    }

    /** Text that was typed for a row which has since gone is dropped. */
    private void change(Row row, String stepKey, Consumer<List<NewValue>> change) {
        if (rows().contains(row)) {
            change(stepKey, change);
        }
    }

    private void change(String stepKey, Consumer<List<NewValue>> change) {
        Shelf.Page page = situations.shelf().page().getValue();
        situations
                .chosen()
                .ifPresent(situation -> desk.attempt(() -> {
                    List<NewValue> values = new ArrayList<>(situation.values());
                    change.accept(values);
                    if (!values.equals(situation.values())) {
                        desk.project()
                                .apply(
                                        Messages.get(stepKey, page.subject()),
                                        page.replacement(situation.withValues(values)));
                    }
                }));
    }
}
