package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ProblemsTabTest extends WindowFixture {
    @Test
    void aMistakeLeadsToItsLineAndAFindingToItsElement() throws IOException {
        dialogs.file = Files.writeString(folder.resolve("broken.inp"), """
                [JUNCTIONS]
                Ash 0 1
                Loose 0 0
                [RESERVOIRS]
                Lake 50
                [PIPES]
                Main Lake Ash 100 10 120
                [TIMES]
                Duration soon
                """);
        click("#welcome-open");
        click("Show line");
        await(() -> dialogs.told.contains("broken.inp:9"));
        click("Node Loose has no link");
        await(() -> text("#element-name").equals("Loose"));
    }
}
