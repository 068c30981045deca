package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    private static CsvFile read(String text) {
        return CsvFile.of(Document.of(Path.of("t.csv"), text.getBytes(StandardCharsets.UTF_16)));
    }

    @Test
    void aDutchSheetIsReadUnderItsTitle() {
        CsvFile file = read("Meting, mei\r\n\r\n Knoop-ID ;Druk\r\n\"a;\nb\";2,5\r\n;\r\n'=c\u00a0;3,5\r\n");
        CsvFile.Row header =
                file.header(row -> row.column("node", "knoop id") == 0).orElseThrow();
        assertThat(file.below(header))
                .map(row -> row.place() + " " + row.text(0) + " " + row.number(1))
                .containsExactly("t.csv:4 a;\nb 2.5", "t.csv:7 =c 3.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,,b", "a\t\tb", "sep=:\na::b", "\"a\", \"\", \"b\""})
    void anEmptyCellKeepsItsPlace(String text) {
        assertThat(read(text).rows()).map(CsvFile.Row::cells).containsExactly(List.of("a", "", "b"));
    }

    @Test
    void anOpenQuoteIsRefusedAtItsRow() {
        assertThatThrownBy(() -> read("a,b\n\"c,d\ne,f"))
                .hasMessage("t.csv:2: a quotation mark in this row is never closed");
    }
}
