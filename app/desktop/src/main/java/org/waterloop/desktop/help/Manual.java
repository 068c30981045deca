package org.waterloop.desktop.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Link;

/** The pages that are built into the program. Each is read when it is first asked for, on any thread. */
final class Manual {
    private final Map<String, Optional<Page>> read = new ConcurrentHashMap<>();

    /** One of the README's tables of pages. */
    record Chapter(String title, List<Entry> entries) {}

    record Entry(String title, Place place) {}

    static Optional<URL> file(String path) {
        return Optional.ofNullable(Manual.class.getResource("/org/waterloop/desktop/manual/" + path));
    }

    Optional<Page> page(String path) {
        return read.computeIfAbsent(path, key -> file(key).map(found -> Page.parse(key, text(found))));
    }

    List<Chapter> chapters() {
        List<Chapter> chapters = new ArrayList<>();
        for (TableBlock table : page(Place.HOME.path()).orElseThrow().all(TableBlock.class)) {
            List<TableRow> rows = Markdown.all(table, TableRow.class);
            List<Entry> entries = rows.stream()
                    .flatMap(row -> Markdown.all(row.getFirstChild(), Link.class).stream())
                    .map(link -> new Entry(Markdown.words(link), Place.HOME.follow(link.getDestination())))
                    .toList();
            if (!entries.isEmpty()) {
                chapters.add(new Chapter(Markdown.words(rows.get(0).getFirstChild()), entries));
            }
        }
        return chapters;
    }

    /** In the order of the contents, from the README on. */
    List<Page> pages() {
        Stream<Place> listed = chapters().stream()
                .flatMap(chapter -> chapter.entries().stream())
                .map(Entry::place);
        return Stream.concat(Stream.of(Place.HOME), listed)
                .map(Place::path)
                .distinct()
                .flatMap(path -> page(path).stream())
                .toList();
    }

    private static String text(URL file) {
        try (InputStream in = file.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
