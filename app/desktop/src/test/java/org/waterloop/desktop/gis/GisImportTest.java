package org.waterloop.desktop.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.library.ImportTrial;
import org.waterloop.desktop.networks.NewProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Formats;
import org.waterloop.formats.gis.network.Property;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;

class GisImportTest extends StreetFixture {
    private final List<Path> opened = new ArrayList<>();
    private GisImport work;

    @BeforeEach
    void chooseFile() throws IOException {
        work = new GisImport(project, new NewProject(home, opened::add, jobs, dialogs), () -> {}, jobs, dialogs);
        dialogs.file = Files.writeString(file.resolveSibling("new.csv"), "naam,x1,y1,x2,y2\nside,100,0.2,100,50.2\n");
        work.chooseFile(true);
        jobs.finish();
    }

    @Test
    void theOutlookFollowsTheChoicesAndIsImportedOnceAsOneStep() {
        Model before = model();
        work.tolerance.set("1");
        work.split.set(true);
        work.standards.put(Property.DIAMETER, "90");
        work.chooseUnit(Property.DIAMETER, Unit.METRE);
        work.apply();
        jobs.finish();
        assertThat(model()).as("while the outlook is outdated").isSameAs(before);
        assertThat(work.outlook().getValue().summary()).startsWith("1 pipe (50 m) and 2 nodes");
        for (int click = 0; click < 2; click++) {
            work.apply();
            jobs.finish();
        }
        assertThat(model().links()).extracting(Link::id).containsExactly("p1", "p2", "p3", "p1-2", "side");
        assertThat(((Pipe) model().links().get("side")).diameter()).isEqualTo(0.09);
        assertThat(work.stage().getValue()).isEqualTo(ImportTrial.Stage.DONE);
        project.undo();
        jobs.finish();
        assertThat(model()).isEqualTo(before);
        assertThat(work.stage().getValue()).isEqualTo(ImportTrial.Stage.READY);
    }

    @Test
    void aWrongChoiceIsExplained() {
        work.system.set("Mars");
        jobs.finish();
        assertThat(work.outlook().getValue().flaw).startsWith("Mars is no known coordinate system");
        assertThat(work.stage().getValue()).isEqualTo(ImportTrial.Stage.WAITING);
    }

    @Test
    void aNewProjectLeavesTheOpenOneAlone() {
        work.intoNew.set(true);
        jobs.finish();
        dialogs.file = file.resolveSibling("other.inp");
        dialogs.answer = Messages.get("networks.open");
        work.apply();
        jobs.finish();
        assertThat(Formats.read(opened.get(0)).model().links())
                .extracting(Link::id)
                .containsExactly("side");
        assertThat(model().links()).hasSize(3);
    }

    @Test
    void anExportAsksForTheSystemThatItLacks() {
        calculate();
        GisExport export = new GisExport(project, outcome.situation(), jobs, dialogs);
        dialogs.file = file.resolveSibling("street.geojson");
        export.run();
        jobs.finish();
        assertThat(dialogs.file).doesNotExist();
        dialogs.answer = Messages.get("gis.export.name");
        export.run();
        jobs.finish();
        assertThat(model().options().get(Options.COORDINATE_SYSTEM)).isEqualTo("EPSG:28992");
        assertThat(dialogs.file).content().contains("\"pressure_m\":45.0", "\"coordinates\":[3.31");
    }
}
