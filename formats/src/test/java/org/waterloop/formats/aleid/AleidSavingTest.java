package org.waterloop.formats.aleid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;

class AleidSavingTest {
    private static final ElementId MAIN = ElementId.link("L1");

    @TempDir
    Path folder;

    private Sample village;

    @BeforeEach
    void copyTheVillage() {
        village = Sample.copy(Sample.VILLAGE, folder);
    }

    @Test
    void aNewDiameterChangesOneWordOfOneFile() {
        String before = village.text("DORP.BAS");
        assertThat(village.save(new Edit.SetField<>(MAIN, LinkFields.DIAMETER, 0.25)))
                .hasSize(3)
                .startsWith("DORP.BAS");
        assertThat(village.text("DORP.BAS")).isEqualTo(before.replace("KERK    200 ", "KERK    250 "));
    }

    @Test
    void aDosFileKeepsItsCodePageAndItsEndMark(@TempDir Path other) {
        Sample dos = Sample.copy("dos/case.pro", other);
        String before = dos.text("case.bas");
        dos.save(model -> model.with(Options.TITLE, "Proefstad, bij België\ncafé"));
        assertThat(dos.text("case.bas")).isEqualTo(before.replace("Belgi\u0089\r\n", "Belgi\u0089\r\ncaf\u0082\r\n"));
    }

    @Test
    void aNewNameIsFollowedThroughAllFilesAndKeepsEveryDigit() {
        assertThat(village.save(new Edit.Rename(ElementId.node("Kerk"), "Dom")))
                .contains(
                        "+Dom     2 ; the square",
                        "+L1     pers   Dom    200   600.00  0.10       ; the main",
                        "+Dom    155000.123456789012  463000  3.5")
                .filteredOn(line -> line.startsWith("DORP"))
                .containsExactly("DORP.BAS", "DORP.XY");
    }

    @Test
    void newElementsFollowTheLayoutOfTheirNeighbours() {
        assertThat(village.save(model -> model.with(
                                Junction.of("Hoek", 1, Demand.of(0.001)).withPosition(new Point(1, 2)))
                        .with(Pipe.of("L5", "Kerk", "Hoek", 50, 0.1, 0.0001))))
                .containsExactly(
                        "DORP.BAS",
                        "+Hoek     1",
                        "+  3.6  0  0  0  0  0",
                        "+L5     Kerk   Hoek    100   50      0.1   0",
                        "DORP.XY",
                        "+Hoek    1       2       1");
    }

    @Test
    void aRemovedNodeKeepsItsCoordinatesOnlyIfAnotherNetworkMayNeedThem() {
        assertThat(village.save(new Edit.Remove(ElementId.node("LAAG")))).contains("-LAAG    155300  463100  -1");
        village.write("OTHER.BAS", "[END]");
        assertThat(village.save(new Edit.Remove(ElementId.node("LUCHT")))).containsExactly("DORP.BAS", "-LUCHT    3");
    }

    @Test
    void aFactorChangesInItsPlaceAndAControlGoesWithoutItsNeighbours() {
        assertThat(village.save(model -> model.with(
                                Table.PATTERNS,
                                model.all(Table.PATTERNS).get("1").withFactors(List.of(0.5, 0.8, 1.0, 1.25, 1.5)))
                        .withControls(model.controls().subList(1, 5))))
                .containsExactly(
                        "DORP.PAT",
                        "-01 0.50 0.75 1.00",
                        "+01 0.50 0.8 1.00",
                        "DORP.STF",
                        "-LINK pomp CLOSED IF NODE toren ABOVE 46 ; full");
    }

    @Test
    void aMovedElementTakesItsLineAlong() {
        Link main = village.model().links().get("L1");
        assertThat(village.save(new Edit.Remove(MAIN), new Edit.Add(Table.LINKS, main, 3)))
                .containsExactly("DORP.BAS");
    }

    @Test
    void aMistakeCanBeMendedWhileOthersStay(@TempDir Path other) {
        Sample broken = Sample.copy("mistakes/CASE.PRO", other);
        assertThat(broken.save(new Edit.SetField<>(ElementId.link("P1"), LinkFields.LENGTH, 60.0)))
                .containsExactly("CASE.BAS", "-P1 PS A 1O0 50 0.1", "+P1 PS A 1O0 60 0.1");
        assertThat(broken.save(new Edit.SetField<>(ElementId.link("P1"), LinkFields.DIAMETER, 0.1)))
                .endsWith("+P1 PS A 100 60 0.1");
        assertThat(broken.problems()).hasSize(2);
    }

    @Test
    void aNewMemberIsNamedInTheProjectAndOverwritesNothing(@TempDir Path other) {
        Sample dos = Sample.copy("dos/case.pro", other).write("CASE.WQI", "of another project");
        assertThat(dos.save(
                        model -> model.with(Options.QUALITY, QualityKind.AGE).with(Options.YEAR, 2030)))
                .containsExactly(
                        "ALCALC.INI",
                        "+[GENERAL]",
                        "+YEAR 2030",
                        "+",
                        "case-2.wqi",
                        "+[QOPTIONS]",
                        "+AGE",
                        "+",
                        "case.pro",
                        "-",
                        "+case-2.wqi");
        assertThat(dos.text("case.pro").lines().toList().get(4)).isEqualTo("case-2.wqi");
    }

    @Test
    void aNewProjectHoldsAllThatAleidCanSayWithoutACompanion(@TempDir Path other) {
        Path pro = other.resolve("NEW.PRO");
        SafeFiles.replaceAll(AleidProject.create(pro).changes(village.model()));
        Sample.assertSame(new Sample(pro).model(), village.model());
        assertThat(new Sample(pro).problems()).isEmpty();
        assertThat(new Sample(pro).text("NEW.BAS").lines().filter(line -> line.startsWith("[")))
                .containsExactly(
                        "[TITLE]", "[CONSUMPTION]", "[TANKS]", "[PIPES]", "[PUMPS]", "[HYDRANTS]", "[VALVES]", "[END]");
        assertThat(other.toFile().list()).hasSize(9).doesNotContain("NEW.WLX");
    }

    @Test
    void aNewProjectCanHoldAnEpanetModel(@TempDir Path other) {
        Model works = Sample.copy(Sample.WORKS, folder).model();
        Model edited = new Edit.Rename(ElementId.node("a"), "corner").applyTo(works);
        Project project = AleidProject.create(other.resolve("NEW.PRO"));
        assertThatThrownBy(() -> project.changes(works))
                .hasMessage("node A cannot be stored beside a: ALEID's names ignore letter case");
        SafeFiles.replaceAll(project.changes(edited));
        Sample.assertSame(new Sample(project.file()).model(), edited);
    }
}
