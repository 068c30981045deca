package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** Collects the parts of one edit, each of which can build on those before it. */
final class Draft {
    private final List<Edit> edits = new ArrayList<>();
    private Model model;

    Draft(Model model) {
        this.model = model;
    }

    /** With the edits so far. */
    Model model() {
        return model;
    }

    void add(Table<?> table, Element element) {
        apply(new Edit.Add(table, element));
    }

    void apply(Edit edit) {
        model = edit.applyTo(model);
        edits.add(edit);
    }

    Edit edit() {
        return new Edit.Batch(edits);
    }
}
