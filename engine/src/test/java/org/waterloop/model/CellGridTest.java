package org.waterloop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CellGridTest {
    private static final CellGrid GRID = new CellGrid(new Point(1000, 2000), 100, 50, "\"2\",y2,N,E,x2", true);

    @Test
    void theManualsExampleIsRow37NorthAndColumn9West() {
        CellGrid.Cell cell = GRID.naming().find("237NW09").orElseThrow();
        assertThat(cell).isEqualTo(new CellGrid.Cell(-9, 37));
        assertThat(GRID.lowerLeft(cell)).isEqualTo(new Point(100, 3800));
        assertThat(GRID.upperRight(cell)).isEqualTo(new Point(200, 3850));
        assertThat(GRID.naming().label(GRID.cellAt(new Point(150, 3825)))).contains("237NW09");
        assertThat(GRID.naming().find(" 237nw09 ")).contains(cell);
    }

    @Test
    void thereIsNoPositionZero() {
        assertThat(GRID.cellAt(new Point(1000, 2000))).isEqualTo(new CellGrid.Cell(1, 1));
        assertThat(GRID.cellAt(new Point(999, 1999))).isEqualTo(new CellGrid.Cell(-1, -1));
        assertThat(new CellGrid.Cell(1, -1).moved(-1, 1)).isEqualTo(new CellGrid.Cell(-1, 1));
        assertThat(List.of("200NW09", "337NW09", "237NX09", "237NW9", "2-7NW09", ""))
                .allMatch(label -> GRID.naming().find(label).isEmpty());
    }

    @Test
    void withoutALetterTheMinusTakesADigit() {
        CellLabels labels = CellLabels.of("X3, y2");
        assertThat(labels.label(new CellGrid.Cell(-9, 4))).contains("-0904");
        assertThat(labels.find("012-3")).contains(new CellGrid.Cell(12, -3));
        assertThat(labels.label(new CellGrid.Cell(1, -10))).isEmpty();
    }

    @Test
    void simpleLabelsCountAsASpreadsheetDoes() {
        CellLabels labels = CellLabels.of("");
        Map.of("A1", new CellGrid.Cell(1, 1), "Z3", new CellGrid.Cell(26, 3), "-AB-12", new CellGrid.Cell(-28, -12))
                .forEach((label, cell) -> {
                    assertThat(labels.label(cell)).contains(label);
                    assertThat(labels.find(label)).contains(cell);
                });
    }

    @Test
    void aWrongSpecificationSaysWhatIsWrong() {
        assertThatThrownBy(() -> CellLabels.of("x2,z2")).hasMessageContaining("[z2] is no part");
        assertThatThrownBy(() -> CellLabels.of("x2,N")).hasMessageContaining("one x and one y");
    }
}
