package org.waterloop.figures.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A table as an Excel workbook. Numbers stay numbers, and words are stored as text, never as a formula. */
final class Workbooks {
    private static final int MOST_ROWS = 1_048_575;
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int ROWS_IN_MEMORY = 2000;

    private Workbooks() {}

    static void write(Printable.Table table, OutputStream out) throws IOException {
        if (table.rowCount() > MOST_ROWS) {
            throw new ProblemException(
                    Problem.error("a worksheet holds at most {0} rows; save this table as CSV", MOST_ROWS));
        }
        Workbook book = new Workbook(out, "Waterloop", "1.0");
        book.properties().setTitle(table.title()).setDescription(table.caption());
        Worksheet sheet = book.newWorksheet(sheetName(table.title()));
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.headings().size(); column++) {
            Heading heading = table.headings().get(column);
            sheet.value(0, column, heading.text());
            sheet.style(0, column)
                    .bold()
                    .horizontalAlignment(heading.alignedRight() ? "right" : "left")
                    .set();
            sheet.width(column, Math.min(60, Math.max(14, heading.text().length() + 3)));
        }
        for (int row = 1; row <= table.rowCount(); row++) {
            List<Cell> cells = table.row().apply(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        book.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell instanceof Cell.Words words && !words.text().isEmpty()) {
            sheet.value(row, column, words.text());
            // The format for text keeps it so when the user edits the cell.
            sheet.style(row, column).format("@").set();
        } else if (cell instanceof Cell.Amount amount && Double.isFinite(amount.value())) {
            sheet.value(row, column, amount.significant().doubleValue());
            if (amount.decimals() >= 0) {
                sheet.style(row, column)
                        .format(amount.decimals() == 0 ? "0" : "0." + "0".repeat(amount.decimals()))
                        .set();
            }
        }
    }

    /** Excel refuses a workbook whose sheet has one of these signs in its name. */
    private static String sheetName(String title) {
        String name = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]", " ").strip();
        return name.isEmpty() ? "Waterloop" : name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME));
    }
}
