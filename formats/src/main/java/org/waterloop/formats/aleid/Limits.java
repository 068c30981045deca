package org.waterloop.formats.aleid;

import java.util.List;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Pattern;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/** ALEID's limits, which are not ours: a file may pass them, with a notice for each kind. */
final class Limits {
    private static final int NAME = 7;
    private static final int CATEGORIES = 5;
    private static final int CURVE_ROWS = 15;
    private static final int DAYS = 7;
    private static final int TITLE_ROWS = 9;
    private static final int COLUMNS = 200;

    private Limits() {}

    static void checkName(Row row) {
        if (row.word(0).length() > NAME) {
            row.notice("ALEID itself refuses a name of more than {0} characters, such as {1}", NAME, row.word(0));
        }
    }

    static void checkCode(Row row, String name) {
        if (!Numbers.isDigits(name) || name.length() > 2) {
            row.notice("ALEID itself numbers patterns and curves from 1 to 99, and refuses {0}", name);
        }
    }

    static void checkCategories(Row row, int count) {
        if (count > CATEGORIES) {
            row.notice("ALEID itself refuses more than {0} demand categories, as at {1}", CATEGORIES, row.word(0));
        }
    }

    static void checkCurve(Row row, int rows) {
        if (rows > CURVE_ROWS) {
            row.notice("ALEID itself refuses a curve of more than {0} rows, such as {1}", CURVE_ROWS, row.word(0));
        }
    }

    static void checkFiles(Draft draft) {
        for (Document document : draft.documents()) {
            for (Line line : document.lines()) {
                if (line.text().length() > COLUMNS) {
                    draft.findings()
                            .addGrouped(
                                    Problem.notice("ALEID itself refuses a line of more than {0} characters", COLUMNS)
                                            .at(document.place(line.number())));
                }
            }
        }
        List<Row> title = draft.rows("TITLE");
        if (title.size() > TITLE_ROWS) {
            title.get(TITLE_ROWS).notice("ALEID itself refuses a title of more than {0} rows", TITLE_ROWS);
        }
        for (Pattern days : draft.names(Table.DAY_FACTORS).elements()) {
            Row row = draft.names(Table.DAY_FACTORS).rowOf(days.id());
            if (row != null && days.factors().size() > DAYS) {
                row.notice("ALEID itself refuses more than {0} day factors, as in {1}", DAYS, days.id());
            }
        }
    }
}
