package org.waterloop.formats.rewrite;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;

/** Changes to the lines of a project's files, by their present line numbers. */
public final class Revision {
    private final List<Document> fellows;
    private final Map<Path, Changes> files = new LinkedHashMap<>();

    private record Changes(
            Document document, Map<Integer, Optional<String>> replaced, Map<Integer, List<String>> inserted) {}

    /** A new file follows the encoding and the line ends of the project's other files. */
    public Revision(List<Document> fellows) {
        this.fellows = fellows;
    }

    private Changes of(Document document) {
        return files.computeIfAbsent(document.file(), file -> new Changes(document, new HashMap<>(), new HashMap<>()));
    }

    public void replace(Document document, Line line, String text) {
        of(document).replaced().put(line.number(), Optional.of(text));
    }

    void remove(Row row) {
        remove(row.document(), row.line());
    }

    public void remove(Document document, Line line) {
        of(document).replaced().put(line.number(), Optional.empty());
    }

    /** Adds lines after the line of that number, and after those that were added there before. */
    public void insert(Document document, int after, List<String> lines) {
        of(document)
                .inserted()
                .computeIfAbsent(after, number -> new ArrayList<>())
                .addAll(lines);
    }

    /** The new content of each file in which something changes. */
    public Map<Path, byte[]> contents() {
        Charset charset = fellows.stream()
                .filter(Document::isEncodingGuessed)
                .map(Document::charset)
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        files.forEach((file, changes) -> {
            Document document = changes.document();
            String text = text(changes);
            if (!text.equals(text(new Changes(document, Map.of(), Map.of())))) {
                contents.put(file, document.encode(text, charset));
            }
        });
        return contents;
    }

    private String text(Changes changes) {
        String usualEnd = Stream.concat(Stream.of(changes.document()), fellows.stream())
                .map(Document::lineEnd)
                .filter(end -> !end.isEmpty())
                .findFirst()
                .orElse("\r\n");
        StringBuilder text = new StringBuilder();
        changes.inserted()
                .getOrDefault(0, List.of())
                .forEach(added -> text.append(added).append(usualEnd));
        for (Line line : changes.document().lines()) {
            List<String> following = changes.inserted().getOrDefault(line.number(), List.of());
            String end = line.end().isEmpty() && !following.isEmpty() ? usualEnd : line.end();
            changes.replaced()
                    .getOrDefault(line.number(), Optional.of(line.text()))
                    .ifPresent(kept -> text.append(kept).append(end));
            following.forEach(added -> text.append(added).append(usualEnd));
        }
        return text.toString();
    }
}
