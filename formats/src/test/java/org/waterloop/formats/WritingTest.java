package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Demand;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

class WritingTest {
    private static final Model STREET = Model.builder()
            .add(Reservoir.of("works", 50))
            .add(Junction.of("market", 10, Demand.of(0.02)))
            .add(Pipe.of("main", "works", "market", 1000, 0.2, 100))
            .build();

    @TempDir
    Path folder;

    private static Model wider(Model model) {
        return model.with(((Pipe) model.links().get("main")).withDiameter(0.3));
    }

    @Test
    void aCopyMakesItsFolderAndASaveKeepsABackup() {
        Path file = folder.resolve("new/street.inp");
        Copy.fresh(STREET, file).write();
        Project project = Formats.read(file);
        Project saved = Formats.save(project, wider(project.orThrow()));
        assertThat(((Pipe) saved.orThrow().links().get("main")).diameter()).isEqualTo(0.3);
        assertThat(folder.resolve("new/street.inp.backup/street.inp"))
                .hasBinaryContent(project.contents().get(file));
    }

    @Test
    void aSaveLeavesAloneWhatWasChangedMeanwhile() throws IOException {
        Path file = folder.resolve("street.inp");
        Copy.fresh(STREET, file).write();
        Project project = Formats.read(file);
        Files.writeString(file, "; theirs");
        assertThatThrownBy(() -> Formats.save(project, wider(project.model())))
                .hasMessageContaining("street.inp has changed");
        assertThat(file).hasContent("; theirs");
    }

    @Test
    void whatTheCompanionKeepsIsNotCalledLeftOut() {
        Path file = folder.resolve("street.inp");
        Model model = STREET.with(
                Table.ISOLATION_VALVES, new IsolationValve("V1", "main", IsolationValve.End.START, Remarks.NONE));
        Copy copy = Copy.fresh(model, file);
        assertThat(copy.notices().toString())
                .contains("valve V1: only in the companion file")
                .doesNotContain("left out");
        copy.write();
        assertThat(Copy.export(Formats.read(file), model, folder.resolve("plain.inp"), Copy.Companionship.PLAIN)
                        .notices()
                        .toString())
                .contains("valve V1: left out");
    }
}
