package org.waterloop.desktop.help;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.waterloop.desktop.widget.Widgets;

/** A table whose cells wrap. Each column gets room for its longest word, and shares the rest by how much it has to say. */
final class TableGrid extends GridPane {
    private static final double LETTER = 7.6;
    private static final double PADDING = 24;
    private static final int LONGEST_WORD = 28;
    private static final Pattern SPACE = Pattern.compile(" ");

    private final double[] least;
    private final double[] most;

    TableGrid(TableBlock table, Function<TableCell, Prose> prose) {
        getStyleClass().add("grid");
        List<TableRow> rows = Markdown.all(table, TableRow.class);
        least = new double[Markdown.children(rows.get(0)).size()];
        most = new double[least.length];
        for (int row = 0; row < rows.size(); row++) {
            List<TableCell> cells = Markdown.all(rows.get(row), TableCell.class);
            for (int column = 0; column < cells.size(); column++) {
                TableCell cell = cells.get(column);
                add(box(cell, prose.apply(cell)), column, row);
                measure(column, Markdown.words(cell));
            }
        }
        setMinWidth(0);
    }

    void fitTo(double width) {
        double needed = Arrays.stream(least).sum();
        double wanted = Arrays.stream(most).sum();
        double share = wanted > needed ? Math.max(0, Math.min(1, (width - needed) / (wanted - needed))) : 0;
        double squeeze = Math.min(1, width / needed);
        getColumnConstraints()
                .setAll(IntStream.range(0, least.length)
                        .mapToObj(column -> new ColumnConstraints(
                                Math.floor(squeeze * least[column] + share * (most[column] - least[column]))))
                        .toList());
    }

    private void measure(int column, String words) {
        int longest = SPACE.splitAsStream(words).mapToInt(String::length).max().orElse(0);
        // Capitals and code are wider than the average letter, and a short cell is best left whole.
        int unbroken = words.length() <= 12 ? words.length() : Math.min(longest, LONGEST_WORD);
        least[column] = Math.max(least[column], PADDING + (LETTER + 0.7) * unbroken);
        most[column] =
                Math.max(Math.max(most[column], least[column]), PADDING + LETTER * Math.min(words.length(), 110));
    }

    private static VBox box(TableCell cell, Prose prose) {
        if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
            prose.setTextAlignment(TextAlignment.RIGHT);
        }
        return Widgets.styled(new VBox(prose), cell.isHeader() ? "head" : "entry");
    }
}
