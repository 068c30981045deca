package org.waterloop.formats.control;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.sections.Vocabulary;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/** A few typed lines, made ready for the readers of files: as rows of a draft that knows the elements they name. */
final class Snippet {
    private static final Vocabulary NO_SECTIONS = Vocabulary.of();

    private final Draft draft;
    private final List<Row> rows;

    /** With {@code ignoreCase}, a name may be typed in any letter case. */
    Snippet(String text, String section, Model model, boolean ignoreCase) {
        draft = new Draft(NO_SECTIONS, model.options(), ignoreCase, /* strict= */ true);
        Document document = Document.of(Path.of("text"), ("\ufeff" + text).getBytes(StandardCharsets.UTF_8));
        draft.load(document, section);
        rows = draft.rows(section);
        for (Line line : document.lines()) {
            if (Vocabulary.startsWithBracket(line)) {
                refuse(line, "leave the header {0} out", line.from(0));
            }
        }
        declare(Table.NODES, model, ignoreCase);
        declare(Table.LINKS, model, ignoreCase);
        declare(Table.CONTROL_SETS, model, ignoreCase);
    }

    private <T extends Element> void declare(Table<T> table, Model model, boolean ignoreCase) {
        Map<String, Row> words = new HashMap<>();
        for (Row row : rows) {
            for (int index = 1; index < row.size(); index++) {
                words.put(ignoreCase ? Words.fold(row.word(index)) : row.word(index), row);
            }
        }
        for (T element : model.all(table)) {
            Row row = words.remove(ignoreCase ? Words.fold(element.id()) : element.id());
            if (row != null) {
                draft.names(table).declare(element, row);
            }
        }
    }

    Draft draft() {
        return draft;
    }

    List<Row> rows() {
        return rows;
    }

    /** Also those without words. */
    List<Line> lines() {
        return draft.documents().get(0).lines();
    }

    void refuse(Line line, String template, Object... arguments) {
        draft.findings()
                .add(Problem.error(template, arguments)
                        .at(draft.documents().get(0).place(line.number())));
    }

    <T> Reading<T> reading(List<T> items) {
        return new Reading<>(
                items, draft.findings().all().stream().filter(Problem::isError).toList());
    }
}
