package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void replacesAndCreatesFilesAndLeavesNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "before");
        SafeFiles.replaceAll(Map.of(old, new byte[] {'a'}, folder.resolve("new"), new byte[] {'b'}));
        assertThat(old).hasContent("a");
        assertThat(folder.resolve("new")).hasContent("b");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "new");
    }

    @Test
    void changesNoFileIfOneCannotBeWritten() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "before");
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        contents.put(old, new byte[] {'a'});
        contents.put(folder.resolve("absent/new"), new byte[] {'b'});
        assertThatThrownBy(() -> SafeFiles.replaceAll(contents))
                .hasMessage("new: cannot be written: no such file or folder");
        assertThat(old).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("old");
    }
}
