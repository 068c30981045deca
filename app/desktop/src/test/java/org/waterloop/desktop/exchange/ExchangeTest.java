package org.waterloop.desktop.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.formats.exchange.Parcel;
import org.waterloop.model.Groups;
import org.waterloop.model.Model;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class ExchangeTest extends StreetFixture {
    private void take(Parcel parcel, String name, String text) throws IOException {
        dialogs.file = Files.writeString(file.resolveSibling(name), text);
        new Importing(project, jobs, dialogs).start(parcel);
    }

    @Test
    void anImportIsOneUndoStepAndShowsItsScenario() throws IOException {
        Model before = project.whole().getValue();
        take(Parcel.EPANET_SCENARIO, "wide.scn", "[DIAMETERS]\np2 200\n[CONTROLS]\nLINK p3 CLOSED AT TIME 1\n");
        jobs.finish();
        assertThat(project.scenario().getValue()).contains("wide");
        assertThat(model().all(Table.CONTROL_SETS).has("wide")).isTrue();
        assertThat(project.history().getValue().undoName()).contains("Import wide.scn");
        project.undo();
        assertThat(project.whole().getValue()).isEqualTo(before);
    }

    @Test
    void demandPointsGoIntoTheActiveScenarioAndComeOutAgain() throws IOException {
        project.apply("New", new Edit.Add(Table.SCENARIOS, Scenario.of("later"), Edit.Add.LAST));
        project.activate("later");
        take(Parcel.DEMAND_POINTS, "points.csv", "@,Demand_Pts\n@,Archive_Demands\n+,n2,2040,5\n");
        jobs.finish();
        assertThat(Groups.of(project.whole().getValue()).names()).doesNotContain("2040");
        dialogs.file = file.resolveSibling("out.tdh");
        new Exporting(project, jobs, dialogs).start(Parcel.DEMAND_POINTS);
        jobs.finish();
        assertThat(Files.readAllLines(dialogs.file)).contains("+,n2,2040,5");
    }

    @Test
    void anEditMadeWhileTheFileIsReadIsNotLost() throws IOException {
        take(Parcel.DEMAND_POINTS, "points.csv", "@,Demand_Pts\n+,n2,2040,5\n");
        setGroundLevel("n2", 7);
        jobs.finish();
        assertThat(model().nodes().get("n2").elevation()).isEqualTo(7);
        assertThat(dialogs.told).singleElement().asString().contains("Import it again");
    }
}
