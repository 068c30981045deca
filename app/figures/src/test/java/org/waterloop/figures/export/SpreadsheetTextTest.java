package org.waterloop.figures.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;

class SpreadsheetTextTest {
    private static SpreadsheetText of(String name, double value) {
        List<Heading> headings = List.of(Heading.left("Name"), Heading.right("m³"));
        List<Cell> row = List.of(Cell.text(name), Cell.number(value, 2));
        return SpreadsheetText.of(Printable.Table.of("", "", headings, List.of(row)), new Numerals(Locale.GERMANY));
    }

    @Test
    void numbersAreInTheUsersLocaleAndANegativeOneStaysANumber() {
        assertThat(of("A", -1234.5).tabSeparated()).isEqualTo("Name\tm³\nA\t-1234,50\n");
        assertThat(of("A", -1234.5).html()).contains("<td align=right>-1234,50</td>", "m&#179;");
        assertThat(of("A", Double.NaN).tabSeparated()).endsWith("\nA\t\n");
    }

    @Test
    void aNameCannotBecomeAFormulaAnotherCellOrMarkup() {
        for (String name : List.of("=1+1", "+A", "-A", "@A", " =A", "\"A")) {
            assertThat(of(name, 0).tabSeparated()).endsWith("\n'" + name + "\t0,00\n");
        }
        assertThat(of("A\t=B\nC", 0).tabSeparated()).endsWith("\nA =B C\t0,00\n");
        assertThat(of("=<b>&", 0).html())
                .contains("<td style='mso-number-format:\"\\@\"' sdnum='1033;0;@'>=&#60;b&#62;&#38;</td>");
    }
}
