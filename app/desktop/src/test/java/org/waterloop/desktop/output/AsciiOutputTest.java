package org.waterloop.desktop.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Options;
import org.waterloop.model.ReportContent;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.Simulation;

class AsciiOutputTest extends StreetFixture {
    @Test
    void everyTimeHasATableOfNodesAndOneOfLinks() throws IOException {
        List<String> lines = Files.readAllLines(save(file.resolveSibling("all.txt")));
        assertThat(lines)
                .filteredOn(line -> line.contains(" at "))
                .containsExactly(
                        "Nodes at 0:00",
                        "Links at 0:00",
                        "Nodes at 1:00",
                        "Links at 1:00",
                        "Nodes at 2:00",
                        "Links at 2:00");
        assertThat(lines.get(4)).matches("Name +Head \\(m\\) +Pressure \\(m\\) .*");
        assertThat(lines)
                .filteredOn(line -> line.matches("n10 +50.00 +25.00 .*"))
                .hasSize(3);
    }

    @Test
    void limitedOutputChoosesTheRows() throws IOException {
        project.apply(
                "Limit",
                new Edit.Batch(List.of(
                        new Edit.SetOption<>(Options.LIMITED_OUTPUT, LimitedOutput.DEFAULT_NO),
                        new Edit.SetOption<>(Options.REPORT_CONTENT, ReportContent.NONE.withNodes(List.of("n2"))))));
        assertThat(Files.readString(save(file.resolveSibling("some.txt"))))
                .contains("n2")
                .doesNotContain("n10", "Links");
    }

    @Test
    void theModelIsNotOverwritten() {
        assertThat(save(file)).hasContent(STREET);
        assertThat(dialogs.told).anyMatch(told -> told.contains("part of the model"));
    }

    private Path save(Path target) {
        dialogs.file = target;
        new AsciiOutput(project, jobs, dialogs).save(Simulation.of(model()).run());
        jobs.finish();
        return target;
    }
}
