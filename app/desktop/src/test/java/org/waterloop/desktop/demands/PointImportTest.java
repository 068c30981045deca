package org.waterloop.desktop.demands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.library.ImportTrial;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.rework.DemandPoints;

class PointImportTest extends LibraryFixture {
    private PointImport points;

    @BeforeEach
    void chooseFile() throws IOException {
        points = new PointImport(desk, jobs, dialogs);
        dialogs.file = Files.writeString(file.resolveSibling("meters.csv"), "x,y,demand\n397,4,2\n400,240,4\n");
        points.chooseFile();
        jobs.finish();
    }

    @Test
    void thePreviewFollowsTheChoicesAndIsImportedOnceAsOneStep() {
        Model before = model();
        points.reach.set("50");
        points.old.set(DemandPoints.Old.RESET);
        points.apply();
        assertThat(model()).as("while the preview is outdated").isSameAs(before);
        jobs.finish();
        assertThat(points.preview().getValue().summary())
                .isEqualTo("1 demand point, together 2.000 m³/h. The demand in use goes from 0.002 to 2.000 m³/h.");
        assertThat(points.preview().getValue().flaw()).startsWith("1 row is refused");
        points.apply();
        jobs.finish();
        points.apply();
        assertThat(((Junction) model().nodes().get("n2")).demands())
                .extracting(Demand::group)
                .containsExactly("meters");
        project.undo();
        assertThat(model()).isEqualTo(before);
        jobs.finish();
        assertThat(points.stage().getValue()).isEqualTo(ImportTrial.Stage.READY);
    }

    @Test
    void thePointsAreStoredInTheBackgroundWhileOtherEditsWait() {
        Model before = model();
        points.apply();
        assertThat(model()).isSameAs(before);
        assertThat(project.isEditable().get()).isFalse();

        jobs.finish();
        assertThat(model()).isNotEqualTo(before);
        assertThat(project.isEditable().get()).isTrue();
        assertThat(points.stage().getValue()).isEqualTo(ImportTrial.Stage.DONE);
    }

    @Test
    void aWrongDistanceOrFileIsExplainedAndImportsNothing() throws IOException {
        points.reach.set("far");
        jobs.finish();
        assertThat(points.preview().getValue().flaw()).startsWith("The greatest distance must be");
        assertThat(points.stage().getValue()).isEqualTo(ImportTrial.Stage.WAITING);
        Files.writeString(dialogs.file, "street,number\nElm,1\n");
        points.chooseFile();
        jobs.finish();
        assertThat(dialogs.told.get(0)).contains("meters.csv could not be read", "expected a header");
    }

    @Test
    void theReportAndTheExportAreWritten() throws IOException {
        dialogs.file = file.resolveSibling("out.csv");
        points.saveReport();
        jobs.finish();
        assertThat(Files.readAllLines(dialogs.file)).endsWith("2,n2,meters,2,5,", "3,n10,meters,4,60,");
        points.export();
        jobs.finish();
        assertThat(Files.readString(dialogs.file)).contains("n10,400,300,,0.001,");
    }
}
