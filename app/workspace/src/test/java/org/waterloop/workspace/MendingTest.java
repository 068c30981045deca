package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;

class MendingTest extends InTinyProject {
    private void breakAs(String old, String replacement) throws IOException {
        Projects.replaceText(basicFile, old, replacement);
        reopen();
    }

    private void setDiameter(String pipe) {
        workspace.apply("Mend", new Edit.SetField<>(ElementId.link(pipe), LinkFields.DIAMETER, 0.11));
    }

    private List<String> errors() {
        return workspace.check(null).get().stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .toList();
    }

    @Test
    void whatTheReaderReportedGoesOnceItIsMendedAndComesBackOnUndo() throws IOException {
        String sound = Files.readString(basicFile);
        for (String diameter : List.of("0", "1O0", "1,250")) {
            Files.writeString(basicFile, sound);
            breakAs("S A 150", "S A " + diameter);
            assertThat(errors()).singleElement().asString().startsWith("TINY.BAS:7");
            setDiameter("P1");
            assertThat(errors()).as(diameter).isEmpty();
            workspace.undo();
            assertThat(errors()).hasSize(1);
        }
    }

    @Test
    void ofTwoMistakesOnALineTheOtherStaysWithItsLine() throws IOException {
        breakAs("150 100", "0 1O0");
        setDiameter("P1");
        assertThat(errors()).singleElement().asString().contains("TINY.BAS:7", "1O0");
    }

    @Test
    void aMissingNodeIsMendedByAddingIt() throws IOException {
        breakAs("[END]", "P3 B C 100 100 0.1\n[END]");
        workspace.apply(
                "Add",
                new Edit.Add(Table.NODES, workspace.model().nodes().get("B").withId("C"), Edit.Add.LAST));
        assertThat(errors()).isEmpty();
    }

    @Test
    void aMendCountsAlsoWhileTheModelCannotBeSaved() throws IOException {
        breakAs("S A 150", "S A 0");
        workspace.apply("Clash", new Edit.Rename(ElementId.node("B"), "a"));
        assertThat(errors()).hasSize(1);
        setDiameter("P1");
        assertThat(errors()).isEmpty();
    }

    @Test
    void savingKeepsTheLinesThatCouldNotBeRead() throws IOException {
        breakAs("150 200 0.1", "150 2OO 0.1\nP9\n[SURVEY]\nby bicycle");
        String before = Files.readString(basicFile);
        setLength("P1", 110);
        workspace.saveInput();
        assertThat(basicFile).hasContent(before.replace("150 100", "150 110"));
    }
}
