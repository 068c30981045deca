package org.waterloop.desktop.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Pattern;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;

class NoteListTest extends StreetFixture {
    @Test
    void oneNoteGoesToASelectionAndIsFoundByItsWordsInAnyCaseAndOrder() {
        NoteList list = new NoteList(project, jobs);
        list.showWhen(new SimpleBooleanProperty(true));
        list.input(List.of(ElementId.node("n2"), ElementId.link("p2")), Fields.NOTE)
                .enter("Relined in 2019\nafter a Burst");
        project.apply(
                "Pattern",
                new Edit.Add(
                        Table.PATTERNS, Pattern.of("day", 1).withRemarks(Remarks.NONE.withComment("burst test")), 0));
        assertThat(found(list, "")).containsExactly("n2", "p2", "day");
        assertThat(found(list, " BURST  relined")).containsExactly("n2", "p2");
        assertThat(found(list, "burst pattern")).containsExactly("day");
        project.undo();
        project.undo();
        assertThat(found(list, "")).isEmpty();
    }

    private List<String> found(NoteList list, String words) {
        list.search().set(words);
        jobs.finish();
        return list.rows().getValue().stream().map(row -> row.element().name()).toList();
    }
}
