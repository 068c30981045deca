package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.check.Conflicts;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;

/** Texts for cells, made into one edit: all of them, or none and the reason for each that is refused. */
final class Entries {
    private final Table<?> table;
    private final Situation situation;
    private final Map<Integer, List<Entry>> byRow = new LinkedHashMap<>();
    private final List<Problem> refusals = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();

    private record Entry(Column column, String text) {
        boolean removesCategory() {
            return text.isBlank()
                    && column.field().filter(DemandFields::isAverage).isPresent();
        }
    }

    Entries(Table<?> table, Situation situation) {
        this.table = table;
        this.situation = situation;
    }

    void put(int row, Column column, String text) {
        byRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(new Entry(column, text));
    }

    void refuse(String key, Object... arguments) {
        refusals.add(Problem.error(Messages.get(key), arguments));
    }

    /** Has a part for each cell that changes. Throws a {@link ProblemException} with all refusals. */
    Edit.Batch edit() {
        Numerals numerals = Numerals.suiting(byRow.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.column() instanceof Column.Numeric)
                .map(Entry::text)
                .toList());
        byRow.forEach((row, entries) -> change(row, entries, numerals));
        ProblemException.throwIfErrors(refusals);
        return new Edit.Batch(edits);
    }

    private void change(int row, List<Entry> entries, Numerals numerals) {
        Element before = situation.model().all(table).get(row);
        // Removing a category shifts those after it, so that comes last, and from the right.
        List<Entry> ordered = new ArrayList<>(
                entries.stream().filter(entry -> !entry.removesCategory()).toList());
        int first = ordered.size();
        entries.stream().filter(Entry::removesCategory).forEach(entry -> ordered.add(first, entry));
        Element element = before;
        for (Entry entry : ordered) {
            Column column = entry.column();
            // What is as it was shown changes nothing, so a copy that comes back costs no digits.
            if (entry.text().strip().equals(column.text(situation, row).strip())) {
                continue;
            }
            try {
                element = set(
                        element,
                        column.field()
                                .orElseThrow(() -> new ProblemException(Problem.error(Messages.get("tables.noInput")))),
                        entry.text(),
                        numerals);
            } catch (ProblemException refused) {
                refuse(
                        "tables.cell",
                        before.id(),
                        column.label(),
                        Terms.sentence(refused.problems().get(0).message()));
            }
        }
        Conflicts.refusing(before, element, situation.model(), situation.units())
                .ifPresent(conflict -> refuse(
                        "tables.cell",
                        before.id(),
                        Terms.label(conflict.attribute()),
                        Terms.sentence(conflict.message())));
    }

    private <V> Element set(Element element, Field<V> field, String text, Numerals numerals) {
        if (!field.appliesTo(element)) {
            if (text.isBlank()) {
                return element;
            }
            throw new ProblemException(Problem.error(absence(field, element)));
        }
        Optional<V> value = ValueText.read(field.type(), text, situation.units(), numerals);
        ValueText.objection(field.type(), field.isOptional(), value, situation.model(), situation.units())
                .ifPresent(objection -> {
                    throw new ProblemException(new Problem(Problem.Severity.ERROR, null, null, objection));
                });
        if (value.equals(Optional.ofNullable(field.read(element)))) {
            return element;
        }
        edits.add(new Edit.SetField<>(new ElementId(table, element.id()), field, value.orElse(null)));
        return field.write(element, value.orElse(null));
    }

    /** Why an element does not have a field. */
    static String absence(Field<?> field, Element element) {
        return Messages.get(
                element instanceof Junction && DemandFields.categoryOf(field).isPresent()
                        ? "tables.noCategory"
                        : "tables.noField");
    }
}
