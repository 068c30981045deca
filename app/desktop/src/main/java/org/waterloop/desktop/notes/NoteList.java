package org.waterloop.desktop.notes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;

/** The elements that have a note or a comment, as far as they fit the words that are searched for. */
final class NoteList {
    /** One element with its words. */
    record Row(ElementId element, String kind, Remarks remarks) {
        static Row of(Table<?> table, Element element) {

            return new Row(
                    new ElementId(table, element.id()),
                    NetworkTables.include(table)
                            ? Terms.kind(element)
                            : Terms.capitalised(Terms.template(table.noun())),
                    element.remarks());
        }
    }

    private final OpenProject project;
    private final StringProperty search = new SimpleStringProperty("");
    private final Latest<List<Row>> rows;

    NoteList(OpenProject project, Jobs jobs) {
        this.project = project;
        rows = new Latest<>(jobs, List.of(), this::plan, failure -> List.of());

        project.model().subscribe(rows::refresh);
        search.subscribe(rows::refresh);
        rows.refresh();
    }

    StringProperty search() {
        return search;
    }

    ObservableValue<List<Row>> rows() {
        return rows.value();
    }

    /** The list is only kept up while this holds. */
    void showWhen(ObservableValue<Boolean> inView) {
        rows.wanted().bind(inView);
    }

    private Supplier<List<Row>> plan() {
        Model model = project.model().getValue();
        List<String> words = List.of(fold(search.get()).split("\\s+", -1));
        return () -> {
            List<Row> found = new ArrayList<>();
            for (Table<?> table : Table.all()) {
                for (Element element : model.all(table)) {
                    if (!element.remarks().note().isBlank()
                            || !element.remarks().comment().isBlank()) {
                        found.add(Row.of(table, element));
                    }
                }
            }
            found.removeIf(row -> !words.stream().allMatch(textOf(row)::contains));
            found.sort(Comparator.comparing(row -> row.remarks().note().isBlank()));
            return found;
        };
    }

    private static String textOf(Row row) {
        return fold(String.join(
                " ",
                row.kind(),
                row.element().name(),
                row.remarks().comment(),
                row.remarks().note()));
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The note, or the comment, of all these elements at once. */
    Input<String> input(Collection<ElementId> elements, Field<String> field) {
        return new Input<>(new FieldSlot<>(List.copyOf(elements), field, Terms.label(field)), project);
    }
}
