package org.waterloop.figures.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.results.OutputFiles;

class TableFileTest {
    private static final List<Heading> HEADINGS = List.of(Heading.left("Name"), Heading.right("Flow (m³/h)"));
    private static final Printable.Table PIPES = Printable.Table.of(
            "Pipes: a/b",
            "08:00",
            HEADINGS,
            List.of(
                    List.of(Cell.text("=1+1"), Cell.number(-12.345, 1)),
                    List.of(Cell.text("007"), Cell.number(Double.NaN, 1)),
                    List.of(Cell.text("@<a>,b"), Cell.exact(1500))));

    @TempDir
    Path folder;

    @Test
    void textIsAlignedAndInTheUsersLocale() throws IOException {
        StringWriter text = new StringWriter();
        AlignedText.write(PIPES, new Numerals(Locale.GERMANY), text);

        assertThat(text.toString()).isEqualTo("""
                Pipes: a/b
                08:00

                Name    Flow (m³/h)
                ------  -----------
                =1+1          -12,3
                007
                @<a>,b         1500
                """);
    }

    @Test
    void csvHasPointsAndNoFormulas() throws IOException {
        assertThat(Files.readString(save(PIPES, "pipes.CSV")))
                .isEqualTo("\ufeffName,Flow (m³/h)\n'=1+1,-12.345\n007,\n\"'@<a>,b\",1500\n");
    }

    @Test
    void aWorkbookHasNumbersAsNumbersAndNamesAsText() throws IOException {
        try (ZipFile book = new ZipFile(save(PIPES, "pipes.xlsx").toFile())) {
            assertThat(part(book, "xl/worksheets/sheet1.xml"))
                    .containsPattern("<c r=\"A2\"[^>]* t=\"s\"")
                    .containsPattern("<c r=\"A3\"[^>]* t=\"s\"")
                    .containsPattern("<c r=\"B2\"[^>]* t=\"n\"><v>-12.345</v>")
                    .doesNotContain("<f>", "NaN");
            assertThat(part(book, "xl/sharedStrings.xml")).contains(">=1+1<", ">007<", ">@&lt;a&gt;,b<");
            assertThat(part(book, "xl/workbook.xml")).contains("name=\"Pipes  a b\"");
        }
    }

    @Test
    void aTableThatIsTooLongForAWorksheetLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("long.xlsx"), "old");
        Printable.Table endless = new Printable.Table(
                "", "", HEADINGS, 2_000_000, row -> PIPES.row().apply(0));

        assertThatThrownBy(() -> save(endless, "long.xlsx")).hasMessageContaining("save this table as CSV");

        assertThat(folder.toFile().list()).containsExactly("long.xlsx");
        assertThat(file).hasContent("old");
    }

    private Path save(Printable.Table table, String name) {
        Path file = folder.resolve(name);
        FileFormat format = FileFormat.of(file, FileFormat.suiting(table));
        new OutputFiles(List.of()).bytes(file, out -> format.write(table, () -> null, fraction -> true, out));
        return file;
    }

    private static String part(ZipFile book, String name) throws IOException {
        return new String(book.getInputStream(book.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void resultsLoseTheNoiseOfAFloatAndCoordinatesKeepTheirDigits() {
        assertThat(Stream.of(Cell.number(0.02f * 1000.0, 2), Cell.number(463000.254, 2), Cell.exact(463000.125))
                        .map(cell -> ((Cell.Amount) cell).significant().toPlainString()))
                .containsExactly("20", "463000.25", "463000.125");
    }
}
