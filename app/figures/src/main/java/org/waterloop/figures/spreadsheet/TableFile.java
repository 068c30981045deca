package org.waterloop.figures.spreadsheet;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.results.CsvWriter;
import org.waterloop.formats.results.OutputFiles;

/** The kinds of file that a table can be saved as. */
public enum TableFile {
    XLSX(".xlsx"),
    CSV(".csv"),
    TEXT(".txt");

    private final String ending;

    TableFile(String ending) {
        this.ending = ending;
    }

    /** By the ending of its name. */
    public static Optional<TableFile> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values()).filter(kind -> name.endsWith(kind.ending)).findFirst();
    }

    /** The file appears whole or not at all. Only aligned text uses the numerals: the others are for programs. */
    public void write(Printable.Table table, Path file, OutputFiles outputs, Numerals numerals) {
        outputs.claim(file);
        switch (this) {
            case XLSX -> outputs.bytes(file, out -> Workbooks.write(table, out));
            case CSV -> outputs.text(file, out -> writeCsv(table, out));
            case TEXT -> outputs.text(file, out -> AlignedText.write(table, numerals, out));
        }
    }

    private static void writeCsv(Printable.Table table, Writer out) throws IOException {
        // Without a byte order mark, Excel garbles the ³ of m³/h.
        out.write('\ufeff');
        CsvWriter csv = new CsvWriter(out);
        csv.row(table.headings().stream().map(Heading::text).toList());
        for (int row = 0; row < table.rowCount(); row++) {
            for (Cell cell : table.row().apply(row)) {
                if (cell instanceof Cell.Amount amount) {
                    csv.number(amount.value());
                } else if (cell instanceof Cell.Words words) {
                    csv.text(words.text());
                }
            }
            csv.endRow();
        }
    }
}
