package org.waterloop.desktop.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.editor.Input;
import org.waterloop.formats.Formats;
import org.waterloop.formats.results.CsvResults;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.results.TextReport;
import org.waterloop.model.ElementId;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.Simulation;

class OutputFlagTest extends StreetFixture {
    private void flag(OutputFlag.Flag flag, ElementId... elements) {
        new Input<>(new OutputFlag(project, Set.of(elements)), project).set(Optional.ofNullable(flag));
    }

    private List<String> writtenWith(LimitedOutput mode) throws IOException {
        StringWriter out = new StringWriter();
        CsvResults csv = new CsvResults(
                Simulation.of(model().with(Options.LIMITED_OUTPUT, mode)).run());
        csv.writeNodes(out);
        csv.writeLinks(out);
        return out.toString()
                .lines()
                .filter(line -> line.startsWith("0,"))
                .map(line -> line.split(",", -1)[1])
                .toList();
    }

    @Test
    void theModeDecidesWhatBecomesOfElementsWithoutAFlag() throws IOException {
        flag(OutputFlag.Flag.YES, ElementId.node("n2"), ElementId.link("p1"), ElementId.link("p2"));
        flag(OutputFlag.Flag.NO, ElementId.node("=n1"), ElementId.link("p2"), ElementId.link("p3"));
        flag(null, ElementId.link("p3"));
        assertThat(writtenWith(LimitedOutput.OFF)).hasSize(7);
        assertThat(writtenWith(LimitedOutput.DEFAULT_NO)).containsExactly("n2", "p1");
        assertThat(writtenWith(LimitedOutput.DEFAULT_YES)).containsExactly("n2", "n10", "R", "p1", "p3");
        assertThat(new OutputFlag(project, Set.of(ElementId.link("p1"), ElementId.link("p2"))).isMixed(model()))
                .isTrue();
    }

    @Test
    void flagsFollowARenameAreSavedAndLimitTheReport() throws IOException {
        flag(OutputFlag.Flag.NO, ElementId.node("n10"));
        project.apply("Limit", new Edit.SetOption<>(Options.LIMITED_OUTPUT, LimitedOutput.DEFAULT_YES));
        project.apply("Rename", new Edit.Rename(ElementId.node("n10"), "hidden"));
        project.workspace().orElseThrow().saveInput();
        Model saved = Formats.read(file).orThrow();
        StringWriter report = new StringWriter();
        TextReport.write(Simulation.of(saved).run(), "street", new StatusLog(saved), report);
        assertThat(report.toString()).contains("n2 ", "p3 ").doesNotContain("hidden");
    }
}
