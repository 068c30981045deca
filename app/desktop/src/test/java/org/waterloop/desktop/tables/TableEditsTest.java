package org.waterloop.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.export.SpreadsheetText;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

class TableEditsTest extends StreetFixture {
    private SnapshotTable table;
    private Cursor cursor;
    private TableEdits edits;

    @Test
    void aBlockGoesDownAndRightFromTheCursorInOneStep() {
        goTo(Table.LINKS, Layout.PIPES, 1, "diameter");

        edits.paste("160\t12,5\r\n200\t1,500\r\n");

        assertThat(cells("diameter")).containsExactly("300", "160", "200");
        assertThat(cells("length")).containsExactly("400", "12.5", "1.5");
        assertThat(project.history().getValue().unsavedEdits()).isOne();
    }

    @Test
    void oneValueFillsTheSelectedRows() {
        goTo(Table.LINKS, Layout.PIPES, 2, "initial_status");
        cursor.toPosition(1, Cursor.Reach.RANGE);

        edits.paste("closed\n");

        assertThat(cells("initial_status")).containsExactly("Open", "Closed", "Closed");
    }

    @Test
    void rowsAreMatchedByNameUnderHeadingsOfAnyLayout() {
        goTo(Table.NODES, Layout.OVERVIEW, 0, "x");

        edits.paste("Note\tName\tGround level (m)\n\"two\n\"\"lines\"\"\"\t'=n1\t3\n\tn2\t4\n");

        assertThat(cells("elevation")).containsExactly("4.00", "25.00", "3.00", "50.00");
        assertThat(model().nodes().get("=n1").remarks().note()).isEqualTo("two\n\"lines\"");
    }

    @Test
    void rowsAreMatchedByNameWithTheCursorAmongTheNames() {
        goTo(Table.NODES, Layout.DEMANDS, 0, "name");

        edits.paste("n10\t7\nn2\t8");

        assertThat(cells("demand_1_average")).containsExactly("8", "7", "0");
    }

    @Test
    void aRefusedCellStopsAllAndEachIsNamed() {
        goTo(Table.LINKS, Layout.PIPES, 0, "diameter");

        edits.paste("100\t1,500\n-5\t10\n100\t\n");
        edits.paste("1\n2\n3\n4");
        edits.paste("Name\tDiameter (in)\tEnd node\np9\t4\tR\np1\t4\tR\np1\t4\tn2");

        assertThat(dialogs.told.get(0))
                .contains(
                        "p1, Length: “1,500” is not a number",
                        "p2, Diameter: must be more than 0",
                        "p3, Length: Cannot be empty");
        assertThat(dialogs.told.get(1)).contains("has 4 rows");
        assertThat(dialogs.told.get(2)).contains("“Diameter (in)”", "“p9”", "same node", "more than one row");
        assertThat(project.history().getValue().unsavedEdits()).isZero();
    }

    @Test
    void aCopyThatComesBackChangesNothingInAnyLayout() {
        setGroundLevel("n2", 5.123456);
        calculate();
        for (Table<?> which : List.of(Table.NODES, Table.LINKS)) {
            for (Layout layout : Layout.of(which)) {
                goTo(which, layout, 0, "name");
                if (!table.rows().getValue().isEmpty()) {
                    edits.paste(SpreadsheetText.of(table.printable(table.rows().getValue()), Numerals.ofUser())
                            .tabSeparated());
                }
            }
        }

        assertThat(dialogs.told).isEmpty();
        assertThat(project.history().getValue().unsavedEdits()).isOne();
    }

    @Test
    void aPasteCanAddACategoryAndRemoveTheOneBeforeIt() {
        goTo(Table.NODES, Layout.DEMANDS, 0, "name");

        edits.paste("Name\tAverage demand 1\tAverage demand 2\tGroup 2\nn2\t\t9\tfarms");

        assertThat(cells("demand_1_average")).first().isEqualTo("9");
        assertThat(cells("demand_1_group")).first().isEqualTo("farms");
    }

    @Test
    void aTypedCellStartsFromAllItsDigitsAndSaysWhyItIsRefused() {
        setGroundLevel("n2", 5.123456);
        goTo(Table.NODES, Layout.OVERVIEW, 0, "elevation");

        assertThat(edits.textAt(0, cursor.column())).hasValue("5.123456");
        assertThat(edits.enter(List.of(0), cursor.column(), "high")).isFalse();
        assertThat(edits.refusal().getValue()).startsWith("Ground level of n2: “high” is not a number");
    }

    @Test
    void theCursorAndTheSelectionStayWithTheirElementsWhenSorting() {
        goTo(Table.NODES, Layout.OVERVIEW, 0, "name");

        table.sortBy(Optional.of(new RowOrder("elevation", false)));

        assertThat(cursor.position()).isEqualTo(3);
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n2"));
    }

    private void goTo(Table<?> which, Layout layout, int position, String key) {
        table = new SnapshotTable(which, outcome.situation(), new ColumnChoices(home.settings(), jobs, dialogs), jobs);
        table.layout().set(layout);
        cursor = new Cursor(table, selection);
        edits = new TableEdits(table, cursor, project, dialogs);
        cursor.toPosition(position, Cursor.Reach.ONE);
        cursor.toColumn(table.columns().getValue().indexOf(column(key)));
    }

    private Column column(String key) {
        return table.columns().getValue().stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private List<String> cells(String key) {
        return table.rows().getValue().stream()
                .map(row -> table.text(column(key), row))
                .toList();
    }
}
