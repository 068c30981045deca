package org.waterloop.desktop.calculate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.formats.results.OutFile;
import org.waterloop.model.ElementId;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.workspace.Workspace;

class CalculationTest extends StreetFixture {
    private final Calculation calculation = new Calculation(project, outcome, clock, jobs, dialogs);

    @Test
    void anEditMakesResultsStaleAndUndoMakesThemCurrentAgain() {
        calculation.start();
        jobs.finish();
        setGroundLevel("n2", 7);
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.STALE);

        project.undo();

        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
    }

    @Test
    void resultsThatAnEditOvertookArriveStale() {
        calculation.start();
        setGroundLevel("n2", 7);
        jobs.finish();

        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.STALE);
    }

    @Test
    void aCancelledCalculationLeavesNoResultsAndNoComplaint() {
        calculation.start();
        calculation.cancel();
        jobs.finish();

        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.NONE);
        assertThat(calculation.isRunning().get()).isFalse();
        assertThat(dialogs.told).isEmpty();
    }

    @Test
    void aMistakeThatWasMendedInTheWindowNoLongerStopsTheCalculation() throws IOException {
        project.switchTo(Workspace.open(
                Files.writeString(file.resolveSibling("loop.inp"), STREET.replace("p2 n2 n10", "p2 n2 n2")), home));
        setGroundLevel("n2", 7);
        assertThat(project.check().problems()).singleElement().asString().contains("loop.inp:9");

        project.apply("Mend", new Edit.SetField<>(ElementId.link("p2"), LinkFields.TO, "n10"));
        calculation.start();
        jobs.finish();

        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
    }

    @Test
    void aFileWithAnUnreadableLineIsNotCalculated() throws IOException {
        Path broken = Files.writeString(
                file.resolveSibling("broken.inp"), STREET.replace("[TIMES]", "p4 R n10 far 110 130\n[TIMES]"));
        project.switchTo(Workspace.open(broken, home));

        calculation.start();
        jobs.finish();

        assertThat(dialogs.told).singleElement().asString().contains("broken.inp:11", "far");
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.NONE);
    }

    @Test
    void theFilesThatTheModelNamesAreWrittenBesideIt() throws IOException {
        name(Options.RESULTS_FILE, "C:\\RUNS\\CASE1");
        name(Options.REPORT_FILE, "../case1.txt");
        for (int run = 0; run < 2; run++) {
            calculation.start();
            jobs.finish();
        }

        assertThat(dialogs.told).isEmpty();
        assertThat(file.resolveSibling("case1.txt")).content().contains("street.inp", "Junctions");
        try (OutFile results = OutFile.open(file.resolveSibling("CASE1.OUT"))) {
            assertThat(results.periodCount()).isEqualTo(3);
        }
    }

    @Test
    void aFileOfAnotherKindIsLeftAloneAndTheResultsStillShow() throws IOException {
        Path letter = Files.writeString(file.resolveSibling("letter.txt"), "Dear all");
        name(Options.REPORT_FILE, "letter.txt");
        name(Options.RESULTS_FILE, "street.inp");
        calculation.start();
        jobs.finish();

        assertThat(letter).hasContent("Dear all");
        assertThat(file).hasContent(STREET);
        assertThat(file.resolveSibling("street.inp.OUT")).exists();
        assertThat(dialogs.told).singleElement().asString().contains("letter.txt", "holds something else");
        assertThat(outcome.freshness().getValue()).isEqualTo(Outcome.Freshness.CURRENT);
    }

    @Test
    void theExtentMovesBetweenPeriodSnapshotAndSavedHydraulics() {
        name(Options.SAVE_HYDRAULICS, "day");
        calculation.start();
        jobs.finish();
        cover(Extent.SAVED_HYDRAULICS);
        calculation.start();
        jobs.finish();
        assertThat(dialogs.told).isEmpty();
        assertThat(model().options().find(Options.USE_HYDRAULICS)).hasValue("day");

        cover(Extent.SNAPSHOT);
        assertThat(model().options().get(Options.STOP)).isZero();
        cover(Extent.PERIOD);
        assertThat(model().options().get(Options.STOP)).hasHours(24);
        assertThat(model().options().find(Options.SAVE_HYDRAULICS)).hasValue("day");
    }

    private void cover(Extent extent) {
        project.apply("Extent", extent.edit(model().options(), "street.HBI"));
        assertThat(Extent.of(model().options())).isEqualTo(extent);
    }

    private void name(Option<String> option, String name) {
        project.apply("Name", new Edit.SetOption<>(option, name));
    }
}
