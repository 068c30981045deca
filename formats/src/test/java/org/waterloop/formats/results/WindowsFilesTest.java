package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.text.WholeSave;

@EnabledOnOs(OS.WINDOWS)
class WindowsFilesTest {
    private final OutputFiles outputs = new OutputFiles(List.of());

    @TempDir
    Path folder;

    @Test
    void aFileThatASpreadsheetHoldsIsRefusedBeforeTheRun() throws IOException, ReflectiveOperationException {
        Path file = Files.writeString(folder.resolve("nodes.csv"), "old");
        OpenOption alone = (OpenOption) Class.forName("com.sun.nio.file.ExtendedOpenOption")
                .getField("NOSHARE_WRITE")
                .get(null);
        try (FileChannel held = FileChannel.open(file, StandardOpenOption.READ, alone)) {
            assertThatThrownBy(() -> outputs.claim(file)).hasMessageContaining("another program has it open");
            assertThat(held.size()).isEqualTo(3);
        }
    }

    @Test
    void aSaveOverAnOpenFileSaysSoAndChangesNothing() throws IOException {
        Path project = Files.writeString(folder.resolve("TOWN.PRO"), "old");
        Path member = Files.writeString(folder.resolve("TOWN.INP"), "old");
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        contents.put(project, new byte[] {1});
        contents.put(member, new byte[] {2});
        try (InputStream held = new FileInputStream(member.toFile())) {
            assertThatThrownBy(() -> WholeSave.withBackup(project, contents))
                    .hasMessageContaining("TOWN.INP: cannot be written: another program has it open");
            assertThat(held).hasContent("old");
        }
        assertThat(project).hasContent("old");
    }

    @Test
    void theNullDeviceTakesAnyOutput() {
        Path device = Path.of("nul");
        outputs.claim(device);
        outputs.claim(device);
        outputs.text(device, text -> text.write("report"));
        assertThat(OutputFiles.isDevice(device)).isTrue();
    }
}
