package org.waterloop.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Formats;

class WholeSaveTest {
    @TempDir
    Path root;

    private Path folder;
    private Path first;
    private Path second;
    private Path saving;

    @BeforeEach
    void twoFiles() throws IOException {
        folder = Files.createDirectory(root.resolve("project"));
        first = Files.writeString(folder.resolve("a.inp"), "old a");
        second = Files.writeString(folder.resolve("b"), "old b");
        saving = folder.resolve(".waterloop-saving");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    /** A version-1 journal, cut off after the first two of three moves. The digest is the standard's example, of "abc". */
    private void cutOff(String backup, String replaced, String created) throws IOException {
        Files.createDirectory(saving);
        Files.writeString(saving.resolve("journal"), """
                WATERLOOP SAVE 1
                %s
                REPLACE ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad %s
                CREATE ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad %s
                REPLACE ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad b
                """.formatted(backup, replaced, created));
        Files.writeString(first, "abc");
        Files.writeString(folder.resolve("c"), "abc");
        Files.writeString(saving.resolve("0.old"), "old a");
        Files.writeString(saving.resolve("2.old"), "old b");
        Files.writeString(saving.resolve("2.new"), "abc");
    }

    @Test
    void theBackupIsTheWholePreviousSetAndUnchangedFilesAreNotWritten() throws IOException {
        Files.setLastModifiedTime(second, FileTime.fromMillis(0));
        WholeSave.withBackup(first, Map.of(first, bytes("new a"), second, bytes("old b")));
        assertThat(first).hasContent("new a");
        assertThat(Files.getLastModifiedTime(second).toMillis()).isZero();
        assertThat(folder.resolve("a.inp.backup/a.inp")).hasContent("old a");
        assertThat(folder.resolve("a.inp.backup/b")).hasContent("old b");
        assertThat(saving).doesNotExist();
    }

    @Test
    void oneFileThatCannotBeWrittenLeavesAllAsItWas() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("c"));
        assertThatThrownBy(() ->
                        WholeSave.withBackup(first, new TreeMap<>(Map.of(first, bytes("new"), taken, bytes("new")))))
                .hasMessage("c: cannot be written: it is not an ordinary file");
        assertThat(first).hasContent("old a");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.inp", "b", "c");
    }

    @Test
    void readingRollsBackASaveThatWasCutOff() throws IOException {
        cutOff("a.inp.backup", "a.inp", "c");
        assertThat(Formats.read(first).problems().toString()).contains("was cut off");
        assertThat(first).hasContent("old a");
        assertThat(second).hasContent("old b");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.inp", "b");
    }

    @Test
    void aSaveWithEveryFileInPlaceIsFinished() throws IOException {
        cutOff("a.inp.backup", "a.inp", "c");
        Files.move(saving.resolve("2.new"), second, StandardCopyOption.REPLACE_EXISTING);
        assertThat(WholeSave.recover(first)).isEmpty();
        assertThat(first).hasContent("abc");
        assertThat(folder.resolve("a.inp.backup/b")).hasContent("old b");
        assertThat(saving).doesNotExist();
    }

    @Test
    void aFileThatWasEditedSinceIsLeft() throws IOException {
        cutOff("a.inp.backup", "a.inp", "c");
        Files.writeString(first, "by hand");
        assertThat(WholeSave.recover(first).toString()).contains("a.inp was changed after");
        assertThat(first).hasContent("by hand");
        assertThat(folder.resolve("a.inp.backup/a.inp")).hasContent("old a");
    }

    @Test
    void aJournalCannotNameAFileOutsideItsFolder() throws IOException {
        Path outside = Files.writeString(root.resolve("outside"), "abc");
        for (List<String> names : List.of(
                List.of("", "../outside", "c"),
                List.of("", "a.inp", outside.toString()),
                List.of("..", "a.inp", "outside"))) {
            cutOff(names.get(0), names.get(1), names.get(2));
            assertThatThrownBy(() -> WholeSave.recover(first))
                    .hasMessageContaining("not a name in the project's folder");
            assertThat(outside).hasContent("abc");
            PathUtils.deleteDirectory(saving);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aJournalCannotReachOutsideThroughLinks() throws IOException {
        Path outside = Files.writeString(root.resolve("c"), "abc");
        Files.createSymbolicLink(folder.resolve("link"), outside);
        Files.createSymbolicLink(folder.resolve("backup"), root);
        cutOff("backup", "link", "c");
        WholeSave.recover(first);
        cutOff("backup", "a.inp", "c");
        Files.delete(saving.resolve("2.new"));
        WholeSave.recover(first);
        assertThat(outside).hasContent("abc");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("c", "project");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aMemberThatIsALinkStaysOne() throws IOException {
        Path shared = Files.writeString(
                Files.createDirectory(folder.resolve("common")).resolve("shared"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), shared);
        WholeSave.withBackup(first, Map.of(link, bytes("new"), first, bytes("new a")));
        assertThat(link).isSymbolicLink();
        assertThat(shared).hasContent("new");
    }

    @Test
    void aNewerJournalIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectory(saving).resolve("journal"), "WATERLOOP SAVE 2\n\n");
        assertThat(Formats.read(first).problems().toString()).contains("newer Waterloop");
        assertThat(saving.resolve("journal")).exists();
    }
}
