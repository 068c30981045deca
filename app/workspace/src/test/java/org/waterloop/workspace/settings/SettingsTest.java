package org.waterloop.workspace.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Mutations;

class SettingsTest {
    private static final Preference<String> EDITOR = Preference.text("editor", "none");
    private static final Preference<Integer> SIZE = Preference.of("size", 12, Integer::valueOf, String::valueOf);

    private Path file;
    private Settings settings;

    @BeforeEach
    void start(@TempDir Path folder) {
        file = folder.resolve("settings.json");
        settings = new Settings(file);
    }

    @Test
    void threadsDoNotUndoEachOthersChoices() {
        List<Preference<String>> choices = IntStream.range(0, 24)
                .mapToObj(number -> Preference.text("choice" + number, ""))
                .toList();
        choices.parallelStream().forEach(choice -> new Settings(file).set(choice, "made"));
        assertThat(choices).extracting(settings::get).containsOnly("made");
    }

    @Test
    void versionOneIsReadAndUnknownKeysStay() throws IOException {
        Files.writeString(file, """
                {"version": 1, "values": {"editor": ["gedit"], "recent": ["a.inp", "B.PRO"], "size": ["large"], "later": 3}}""");
        assertThat(settings.get(Preference.paths("recent"))).containsExactly(Path.of("a.inp"), Path.of("B.PRO"));
        assertThat(settings.get(SIZE)).isEqualTo(12);
        new Settings(file).set(SIZE, 14);
        assertThat(settings.get(SIZE)).isEqualTo(14);
        assertThat(settings.get(EDITOR)).isEqualTo("gedit");
        assertThat(file).content().contains("later");
    }

    @Test
    void aNewerFileIsNeitherReadNorOverwritten() throws IOException {
        String newer = "{\"version\": 2, \"values\": {\"editor\": [\"gedit\"]}}";
        Files.writeString(file, newer);
        assertThat(settings.get(EDITOR)).isEqualTo("none");
        assertThatThrownBy(() -> settings.set(SIZE, 1)).hasMessageContaining("newer version");
        assertThat(file).hasContent(newer);
    }

    @Test
    void aDamagedFileIsSetAside() throws IOException {
        Files.writeString(file, "{\"vers");
        settings.set(EDITOR, "kate");
        assertThat(settings.get(EDITOR)).isEqualTo("kate");
        assertThat(file.resolveSibling("settings.json.damaged")).hasContent("{\"vers");
    }

    @Test
    void damagedSettingsGiveValuesAndCanBeSetAgain() {
        String good = """
     {"version": 1,
      "values": {"editor": ["gedit"],
       "recent": ["a.inp", "B.PRO"],
       "size": ["14"]}}""";
        Mutations.ofText(good, 60, text -> {
            Files.writeString(file, text);
            assertDoesNotThrow(
                    () -> List.of(settings.get(EDITOR), settings.get(SIZE), settings.get(Preference.paths("recent"))));
            settings.set(SIZE, 9);
            assertThat(settings.get(SIZE)).isEqualTo(9);
        });
    }

    @Test
    void settingsThatAreNestedWithoutEndAreSetAside() throws IOException {
        Files.writeString(
                file, "{\"version\": 1, \"values\": {\"a\": " + "[".repeat(100_000) + "]".repeat(100_000) + "}}");
        settings.set(SIZE, 9);
        assertThat(settings.get(SIZE)).isEqualTo(9);
    }
}
