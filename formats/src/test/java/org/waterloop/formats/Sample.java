package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.io.file.PathUtils;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** A copy of one of the models among the test resources, to read, damage and save. */
public record Sample(Path file) {
    public static final String VILLAGE = "village/DORP.PRO";
    public static final String WORKS = "works/works.inp";

    public static Sample copy(String name, Path folder) {
        Path source = Path.of(System.getProperty("waterloop.root"), "formats/src/test/resources/models", name);
        try {
            if (name.contains("/")) {
                PathUtils.copyDirectory(source.getParent(), folder);
            } else {
                Files.copy(source, folder.resolve(name));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new Sample(folder.resolve(source.getFileName()));
    }

    public Project read() {
        return Formats.read(file);
    }

    public Model model() {
        return read().orThrow();
    }

    public List<String> problems() {
        return read().problems().stream().map(Problem::toString).toList();
    }

    /** A character for each byte, whatever the encoding. */
    public String text(String name) {
        try {
            return Files.readString(file.resolveSibling(name), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Sample write(String name, String text) {
        SafeFiles.replaceAll(Map.of(file.resolveSibling(name), text.getBytes(StandardCharsets.ISO_8859_1)));
        return this;
    }

    public Sample replace(String name, String old, String replacement) {
        assertThat(text(name)).containsOnlyOnce(old);
        return write(name, text(name).replace(old, replacement));
    }

    /** Saves the edits, checks that they are read back, and gives the lines that went (-) and came (+), by file. */
    public List<String> save(Edit... edits) {
        return save(new Edit.Batch(List.of(edits))::applyTo);
    }

    public List<String> save(UnaryOperator<Model> change) {
        Project project = read();
        Model edited = change.apply(project.model());
        Map<Path, byte[]> changes = new TreeMap<>(project.changes(edited));
        List<String> difference = new ArrayList<>();
        changes.forEach((path, bytes) -> {
            String name = path.getFileName().toString();
            List<String> before = Files.exists(path) ? text(name).lines().toList() : List.of();
            List<String> after =
                    new String(bytes, StandardCharsets.ISO_8859_1).lines().toList();
            difference.add(name);
            without(before, after).forEach(line -> difference.add("-" + line));
            without(after, before).forEach(line -> difference.add("+" + line));
        });
        SafeFiles.replaceAll(changes);
        assertSame(read().model(), edited);
        return difference;
    }

    private static List<String> without(List<String> lines, List<String> others) {
        List<String> rest = new ArrayList<>(lines);
        others.forEach(rest::remove);
        return rest;
    }

    /** To twelve digits, and with the elements of each kind in the same order. */
    public static void assertSame(Model actual, Model expected) {
        List<Object> found = parts(actual);
        List<Object> wanted = parts(expected);
        assertThat(found).hasSameSizeAs(wanted);
        for (int index = 0; index < wanted.size(); index++) {
            assertAlike(found.get(index), wanted.get(index));
        }
    }

    /** Equal but for the rounding of numbers. */
    public static void assertAlike(Object actual, Object expected) {
        if (!expected.equals(actual)) {
            assertThat(actual)
                    .usingRecursiveComparison()
                    .withEqualsForType(
                            (one, other) -> Objects.equals(one, other)
                                    || (one != null && other != null && Math.abs(one - other) <= 2e-12 * Math.abs(one)),
                            Double.class)
                    .isEqualTo(expected);
            assertThat(kindsIn(actual)).isEqualTo(kindsIn(expected));
        }
    }

    /** A head and a pressure have the same components, so the names of the records must be compared too. */
    private static String kindsIn(Object value) {
        return value.toString().replaceAll("[^A-DF-Z]", "");
    }

    private static List<Object> parts(Model model) {
        List<Object> parts = new ArrayList<>(List.of(model.drawing()));
        Options.all().forEach(option -> parts.add(model.options().find(option)));
        for (Table<?> table : Table.all()) {
            parts.add(table.key());
            model.all(table).stream()
                    .sorted(Comparator.comparing(element -> element.getClass().getName()))
                    .forEach(parts::add);
        }
        parts.addAll(model.controls());
        parts.addAll(model.rules());
        return parts;
    }
}
