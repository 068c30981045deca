package org.waterloop.desktop.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.Workspace;

class RunCopiesTest extends StreetFixture {
    private Path copy(double level) {
        setGroundLevel("n2", level);
        return RunProject.copy(
                "run", new RunArchive("street.inp", Simulation.of(model()).run(), outcome.statusLog()), home);
    }

    @Test
    void onlyACopyThatIsUnchangedAndClosedGoes() throws IOException {
        Path changed = Files.writeString(copy(1), "; mine", StandardOpenOption.APPEND);
        try (Workspace open = Workspace.open(copy(2), home)) {
            Path unused = copy(3);
            copy(4);
            assertThat(unused.getParent()).doesNotExist();
            assertThat(changed).exists();
            assertThat(open.file()).exists();
        }
    }
}
