package org.waterloop.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A table as people save it: in any encoding, with commas, semicolons, tabs or bars between its cells.
 *
 * @param place the file as a whole
 * @param rows all that are not empty, any title and header among them
 * @param declarations what the first lines settle; those lines are no rows
 */
public record CsvFile(Problem.Place place, List<Row> rows, char separator, Map<Declaration, String> declarations) {
    /** The comma comes last, since it also stands in numbers and titles. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLE_LINES = 200;

    /** NUL alone is no sign of it, since exports of fixed width pad with that. */
    private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08]");

    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\\u200b\\ufeff]+|[\\s\\h\\u200b\\ufeff]+$");
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+@-])");

    /** The cells of one row, without spaces around them. */
    public record Row(Problem.Place place, List<String> cells) {
        /** Empty for a column that the row lacks, as for column -1. */
        public String text(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }

        /** With a decimal point or comma; NaN if the cell holds no number. */
        public double number(int column) {
            return Numbers.parse(text(column));
        }

        /** In a header, the column of the first of these names that it has, or -1. Only letters and digits count. */
        public int column(String... names) {
            List<String> headings = cells.stream().map(Row::bare).toList();
            return Stream.of(names)
                    .mapToInt(name -> headings.indexOf(bare(name)))
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }

        private long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        private static String bare(String heading) {
            return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                    .replaceAll("[^\\p{L}\\p{N}]", "")
                    .transform(Words::fold);
        }

        public Problem error(String template, Object... arguments) {
            return Problem.error(template, arguments).at(place);
        }
    }

    /** Throws a {@link ProblemException} if the file cannot be read, or is no table of text. */
    public static CsvFile read(Path file) {
        return of(new Disk().read(file));
    }

    /** Also refuses a table whose cells may have been misread. A title or a comment may be in any encoding. */
    public static CsvFile of(Document document) {
        CsvFile file = despiteDoubt(document);
        if (document.doubt().isPresent()) {
            long width =
                    Math.min(2, file.rows.stream().mapToLong(Row::filled).max().orElse(0));
            if (file.rows.stream()
                    .filter(row -> row.filled() >= width)
                    .flatMap(row -> row.cells.stream())
                    .flatMapToInt(String::chars)
                    .anyMatch(sign -> sign >= 0x80)) {
                document.requireCertain();
            }
        }
        return file;
    }

    /** To see what kind of file it is. */
    public static CsvFile despiteDoubt(Document document) {
        List<String> lines =
                new ArrayList<>(document.lines().stream().map(Line::text).toList());
        if (lines.stream().anyMatch(line -> line.indexOf(0) >= 0)
                && lines.stream().anyMatch(BINARY.asPredicate())) {
            throw new ProblemException(Problem.error("this is not a text file; save the sheet as CSV")
                    .at(document.place(0)));
        }
        lines.replaceAll(line -> line.replace('\0', ' ').replace(Document.DOS_END, ' '));
        Map<Declaration, String> declarations = new EnumMap<>(Declaration.class);
        char separator = 0;
        for (int index = 0; index < Math.min(Declaration.LINES, lines.size()); index++) {
            String line = lines.get(index);
            if (line.matches("(?i)\"?sep=[^\"]\"?\\s*")) {
                separator = line.charAt(line.indexOf('=') + 1);
                lines.set(index, "");
            }
            for (Declaration subject : Declaration.values()) {
                if (!subject.on(line).isEmpty()) {
                    declarations.putIfAbsent(subject, subject.on(line));
                    lines.set(index, "");
                }
            }
        }
        separator = separator == 0 ? separatorOf(lines) : separator;
        return new CsvFile(
                document.place(0), parse(String.join("\n", lines), separator, document), separator, declarations);
    }

    /** In capitals; empty if the file does not say. */
    public String declared(Declaration subject) {
        return declarations.getOrDefault(subject, "");
    }

    /** The one that stands outside quotes in the most lines. Beside another one, a comma between digits does not count. */
    private static char separatorOf(List<String> lines) {
        List<String> sample = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .map(line -> line.strip().matches("[^\t;|]*") ? line : line.replaceAll("\\d,(?=\\d)", ""))
                .toList();
        char best = ',';
        long most = 0;
        for (int index = 0; index < SEPARATORS.length(); index++) {
            char separator = SEPARATORS.charAt(index);
            long count =
                    sample.stream().filter(line -> line.indexOf(separator) >= 0).count();
            if (count > most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    private static List<Row> parse(String text, char separator, Document document) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(CsvFile::clean).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row(document.place(line), cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new ProblemException(Problem.error("a quotation mark in this row is never closed")
                    .at(document.place(line)));
        }
        return List.copyOf(rows);
    }

    /** Also takes off the apostrophe that keeps a spreadsheet from seeing a formula. */
    private static String clean(String cell) {
        return GUARD.matcher(MARGINS.matcher(cell).replaceAll("")).replaceFirst("");
    }

    /** The first row that passes for a header; what stands above it is a title. */
    public Optional<Row> header(Predicate<Row> test) {
        return rows.stream().filter(test).findFirst();
    }

    /** The rows under a header, without those that repeat it. */
    public List<Row> below(Row header) {
        return rows.stream()
                .filter(row -> row.place().line() > header.place().line()
                        && !row.cells().equals(header.cells()))
                .toList();
    }
}
