package org.waterloop.desktop.viewer;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.results.ReportLanguage;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.results.TextReport;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;

/** The lines that the viewer shows. Text beyond a limit is left out, and a last line says so. */
final class TextSources {
    static final int MEGABYTE = 1 << 20;
    static final int LIMIT = 32 * MEGABYTE;

    /** A file of empty lines would otherwise fill the memory. */
    private static final int MOST_LINES = 1_000_000;

    private static final int SAMPLE = 8192;

    private TextSources() {}

    /** In whichever encoding the file has. Throws a {@link ProblemException} for what is not text. */
    static List<String> ofFile(Path file, int limit) {
        // Reading a pipe or a device may never end.
        if (!Files.isRegularFile(file)) {
            throw refusal(Messages.get("viewer.noFile"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit);
            if (isBinary(file, bytes)) {
                throw refusal(Messages.get("viewer.binary"));
            }
            int end = endOfWholeLines(bytes, in.read() >= 0);
            List<String> lines = Document.of(file, Arrays.copyOf(bytes, end)).lines().stream()
                    .map(Line::text)
                    .toList();
            return end < Files.size(file) ? cutShort(lines) : lines;
        } catch (IOException failure) {
            throw refusal(SafeFiles.cause(failure));
        }
    }

    static List<String> ofRun(Results results, String modelName, StatusLog log, int limit) {
        LimitedText text = new LimitedText(limit);
        try {
            TextReport.write(
                    results,
                    modelName,
                    log,
                    new ReportLanguage(
                            Terms::template, DecimalFormatSymbols.getInstance().getDecimalSeparator()),
                    text);
            return text.lines();
        } catch (IOException full) {
            return cutShort(text.lines());
        }
    }

    /** Half a character at the end would make the encoding look like another. */
    private static int endOfWholeLines(byte[] bytes, boolean more) {
        int lines = 0;
        int end = bytes.length;
        for (int index = 0; index < bytes.length && lines < MOST_LINES; index++) {
            if (bytes[index] == '\n') {
                lines++;
                // In little-endian UTF-16 a zero belongs to the line feed.
                end = index % 2 == 0 && index + 1 < bytes.length && bytes[index + 1] == 0 ? index + 2 : index + 1;
            }
        }
        return more || lines == MOST_LINES ? end : bytes.length;
    }

    private static boolean isBinary(Path file, byte[] bytes) {
        Document start = Document.of(file, Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE)));
        String text = start.lines().stream().map(Line::text).collect(Collectors.joining());
        long odd = text.chars()
                .filter(sign -> sign < ' ' && sign != '\t' && sign != '\f')
                .count();
        // Zeros at the end are padding to the reader of models, and so are not in the text.
        return (text.isEmpty() && bytes.length > 0 && bytes[0] == 0)
                || text.indexOf(0) >= 0
                || odd > 2 + text.length() / 20;
    }

    private static List<String> cutShort(List<String> lines) {
        return Stream.concat(lines.stream(), Stream.of(Messages.get("viewer.cutShort")))
                .toList();
    }

    private static ProblemException refusal(String reason) {
        return new ProblemException(Problem.error("{0}", reason));
    }

    /** Stops whoever writes more than the limit. */
    private static final class LimitedText extends Writer {
        private final StringBuilder text = new StringBuilder();
        private final int limit;

        LimitedText(int limit) {
            this.limit = limit;
        }

        List<String> lines() {
            return text.toString().replace("\f", "").lines().toList();
        }

        @Override
        public void write(char[] signs, int start, int length) throws IOException {
            if (text.length() + length > limit) {
                throw new IOException("the text is too long");
            }
            text.append(signs, start, length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
