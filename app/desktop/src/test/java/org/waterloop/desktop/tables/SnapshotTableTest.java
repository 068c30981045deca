package org.waterloop.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.export.SpreadsheetText;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class SnapshotTableTest extends StreetFixture {
    private SnapshotTable nodes;
    private SnapshotTable links;

    @BeforeEach
    void makeTables() {
        nodes = newTable(Table.NODES);
        links = newTable(Table.LINKS);
    }

    private SnapshotTable newTable(Table<?> table) {
        return new SnapshotTable(table, outcome.situation(), new ColumnChoices(home.settings(), jobs, dialogs), jobs);
    }

    @Test
    void beforeACalculationEachCategoryHasItsAverage() {
        project.apply(
                "Add",
                new Edit.Add(
                        Table.NODES,
                        Junction.of("farm", 0, Demand.of(0), Demand.of(0), Demand.of(0.001)),
                        Edit.Add.LAST));
        int farm = model().nodes().position("farm");

        assertThat(nodes.columns().getValue())
                .filteredOn(column -> column.label().startsWith("Average"))
                .map(column -> column.heading() + " " + nodes.text(column, farm))
                .containsExactly(
                        "Average demand 1 (m³/h) 0.00", "Average demand 2 (m³/h) 0.00", "Average demand 3 (m³/h) 3.60");

        project.undo();
        assertThat(nodes.columns().getValue()).map(Column::label).contains("Average demand");
    }

    @Test
    void aFilterComparesColumnsAndSearchesNames() {
        calculate();

        assertThat(filtered(nodes, "pressure > 30")).containsExactly("n2", "=n1");
        assertThat(filtered(nodes, "Pressure>30 AND ground >= 12.5")).containsExactly("=n1");
        assertThat(filtered(nodes, "N1")).containsExactly("n10", "=n1");
        assertThat(filtered(links, "diameter = 110 and from <> n2")).containsExactly("p3");
    }

    @Test
    void aFilterThatCannotBeUnderstoodSaysWhyAndHidesNothing() {
        assertThat(filtered(nodes, "colour > 3")).hasSize(4);
        assertThat(nodes.filterRefusal().getValue()).isEqualTo("No column “colour”");
        assertThat(filtered(nodes, "ground > high")).hasSize(4);
        assertThat(nodes.filterRefusal().getValue()).isEqualTo("Ground level needs a number");
    }

    @Test
    void namesSortByTheirNumbersAndTheOrderFollowsEdits() {
        nodes.sortBy(Optional.of(new RowOrder("name", true)));
        assertThat(filtered(nodes, "")).containsExactly("=n1", "n2", "n10", "R");

        nodes.sortBy(Optional.of(new RowOrder("elevation", false)));
        setGroundLevel("n2", 30);

        assertThat(filtered(nodes, "")).containsExactly("R", "n2", "n10", "=n1");
    }

    @Test
    void theLongestNamesFollowTheModel() {
        assertThat(links.longestNames().getValue()).isEqualTo(new SnapshotTable.LongestNames("n10", "p1"));

        project.apply("Add", new Edit.Add(Table.NODES, Reservoir.of("RESERVOIR-12523", 1), Edit.Add.LAST));

        assertThat(links.longestNames().getValue().node()).isEqualTo("RESERVOIR-12523");
    }

    @Test
    void aCopiedNameCannotBecomeAFormula() {
        assertThat(SpreadsheetText.of(nodes.printable(List.of(model().nodes().position("=n1"))), Numerals.ofUser())
                        .tabSeparated())
                .startsWith("Name\tGround level (m)\t")
                .contains("\n'=n1\t12.50\t");
    }

    private static List<String> filtered(SnapshotTable table, String filter) {
        table.filter().set(filter);
        return table.rows().getValue().stream()
                .map(row -> table.elementAt(row).name())
                .toList();
    }
}
