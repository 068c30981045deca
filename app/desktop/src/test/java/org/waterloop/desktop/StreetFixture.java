package org.waterloop.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Origin;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** For tests of view models: the shared state around a small open project, without a window. */
public abstract class StreetFixture {
    /** Next to no water flows, so each pressure is 50 m less the ground level. */
    protected static final String STREET = """
            [JUNCTIONS]
            n2 5 0.001
            n10 25 0.001
            =n1 12.5 0
            [RESERVOIRS]
            R 50
            [PIPES]
            p1 R n2 400 300 130
            p2 n2 n10 300 110 130
            p3 n10 =n1 400 110 130
            [TIMES]
            DURATION 2:00
            [OPTIONS]
            UNITS CMH
            HEADLOSS H-W
            [COORDINATES]
            R 0 0
            n2 400 0
            n10 400 300
            =n1 0 300
            [END]
            """;

    protected final OpenProject project = new OpenProject();
    protected final Selection selection = new Selection(project.model());
    protected final Clock clock = new Clock();
    protected final Outcome outcome = new Outcome(project, clock);
    protected final HeldJobs jobs = new HeldJobs();
    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected Path file;
    protected UserHome home;

    @BeforeEach
    protected void openStreet(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("street.inp"), STREET);
        home = new UserHome(folder.resolve("home"));
        project.switchTo(Workspace.open(file, home));
    }

    @AfterEach
    protected void closeStreet() {
        project.switchTo(null);
    }

    protected Model model() {
        return project.model().getValue();
    }

    protected void calculate() {
        outcome.show(calculated(Simulation.of(model()).run()));
    }

    protected void setGroundLevel(String node, double level) {
        project.apply(
                "Ground level of " + node, new Edit.SetField<>(ElementId.node(node), NodeFields.ELEVATION, level));
    }

    public static Outcome.Held calculated(Results results) {
        return new Outcome.Held(results, new StatusLog(results.model()), Origin.CALCULATED);
    }
}
