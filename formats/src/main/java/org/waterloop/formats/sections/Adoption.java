package org.waterloop.formats.sections;

import java.util.HashMap;
import java.util.Map;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Table;

/** Makes a draft of a model that was read without sections in brackets, so that its problems get their lines too. */
public final class Adoption {
    private final Draft draft =
            new Draft(Vocabulary.of(), Options.defaults(), /* ignoreCase= */ false, /* strict= */ false);
    private final Document document;
    private final Map<ElementId, Row> rows = new HashMap<>();
    private final Row nowhere;

    public Adoption(Document document) {
        this.document = document;
        this.nowhere = new Row(draft, document, Line.of(""), "");
        draft.add(document);
    }

    public Findings findings() {
        return draft.findings();
    }

    /** Notes the line that declares an element. Validation passes over one whose fault has been reported. */
    public void place(ElementId element, Line line, boolean faulty) {
        rows.putIfAbsent(element, new Row(draft, document, line, ""));
        if (faulty) {
            draft.markFaulty(element);
        }
    }

    public Draft of(Model model) {
        Options.all().forEach(option -> copy(option, model));
        Table.all().forEach(table -> copy(table, model));
        model.controls().forEach(control -> draft.add(control, nowhere));
        model.rules().forEach(rule -> draft.add(rule, nowhere));
        draft.draw(model.drawing());
        return draft;
    }

    private <V> void copy(Option<V> option, Model model) {
        draft.set(option, model.options().find(option).orElse(null));
    }

    private <T extends Element> void copy(Table<T> table, Model model) {
        for (T element : model.all(table)) {
            draft.names(table).declare(element, rows.getOrDefault(new ElementId(table, element.id()), nowhere));
        }
    }
}
