package org.waterloop.figures.export;

import java.io.IOException;
import java.io.Writer;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.text.CsvWriter;

/** A table for other programs: it reads the same in every locale. */
final class CsvTable {
    private CsvTable() {}

    static void write(Printable.Table table, Writer out) throws IOException {
        // Without a byte order mark, Excel garbles the ³ of m³/h.
        out.write('\ufeff');
        CsvWriter csv = new CsvWriter(out);
        csv.row(table.headings().stream().map(Heading::text).toList());
        for (int row = 0; row < table.rowCount(); row++) {
            for (Cell cell : table.row().apply(row)) {
                if (cell instanceof Cell.Amount amount && Double.isFinite(amount.value())) {
                    csv.number(amount.significant());
                } else {
                    csv.text(cell instanceof Cell.Words words ? words.text() : "");
                }
            }
            csv.endRow();
        }
    }
}
