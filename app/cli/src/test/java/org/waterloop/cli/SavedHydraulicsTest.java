package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedHydraulicsTest extends CommandFixture {
    private static final String AGEING = STREET + "Quality Age\n";

    @Test
    void qualityAloneGivesWhatAWholeRunGives() throws IOException {
        call("run", model(STREET), "--save-hydraulics", file("a.hbi"));
        Path model = model(AGEING + "[COORDINATES]\nAsh 1 2\n");
        assertThat(call("run", model, "--use-hydraulics", file("a.hbi"), "--out", file("replayed.out"))
                        .status())
                .isZero();
        call("run", model, "--out", file("whole.out"));
        assertThat(file("replayed.out")).hasSameBinaryContentAs(file("whole.out"));
    }

    @Test
    void aChangedModelIsRefused() throws IOException {
        call("run", model(STREET), "--save-hydraulics", file("a.hbi"));
        Answer answer = call("run", model(AGEING.replace("200", "250")), "--use-hydraulics", file("a.hbi"));
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("a.hbi", "changed");
    }

    @Test
    void everyDamagedOrShortenedFileIsRefused() throws IOException {
        Path model = model(AGEING);
        call("run", model, "--save-hydraulics", file("a.hbi"));
        byte[] whole = Files.readAllBytes(file("a.hbi"));
        for (int at = 0; at < whole.length; at += 23) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x40;
            for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at))) {
                assertThat(call("run", model, "--use-hydraulics", Files.write(file("b.hbi"), bytes))
                                .err())
                        .contains("b.hbi", "save them again");
            }
        }
    }

    @Test
    void aFileOfVersionOneStillServes() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("street-1.hbi")) {
            Files.copy(stored, file("a.hbi"));
        }
        assertThat(call("run", model(AGEING), "--use-hydraulics", file("a.hbi")).out())
                .contains("36.18 m at node Ash");
    }

    @Test
    void aModelSavesOnlyInItsOwnFolderAndOverNothingElse() throws IOException {
        call("run", model(STREET + "Hydraulics Save ../elsewhere/kept.hyd\n"));
        assertThat(names()).containsExactly("kept.hyd", "model.inp");
        Files.writeString(file("letter.txt"), "mine");
        assertThat(call("run", model(STREET + "Hydraulics Save letter.txt\n")).status())
                .isEqualTo(2);
        assertThat(file("letter.txt")).hasContent("mine");
    }
}
