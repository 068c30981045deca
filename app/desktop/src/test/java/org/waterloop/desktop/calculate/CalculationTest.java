package org.waterloop.desktop.calculate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.model.ElementId;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.workspace.Workspace;

class CalculationTest extends StreetFixture {
    private final Calculation calculation = new Calculation(project, outcome, jobs, dialogs);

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
}
