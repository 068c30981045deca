package org.waterloop.desktop.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.FirstSettings;
import org.waterloop.desktop.HeldJobs;
import org.waterloop.model.Model;
import org.waterloop.model.ValveType;
import org.waterloop.model.rework.Template;

class ToolMemoryTest {
    @Test
    void theSizesInTheSettingsOfTheFirstReleaseHoldForTheirProject(@TempDir Path home) {
        ToolMemory memory = new ToolMemory(FirstSettings.writeIn(home), new HeldJobs());

        assertThat(memory.recall("HAZEN_WILLIAMS metric street.inp", Template.suiting(Model.empty())))
                .isEqualTo(new Template("KN", "LD", 0.25, 120, ValveType.FCV));
    }
}
