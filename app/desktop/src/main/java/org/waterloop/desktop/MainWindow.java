package org.waterloop.desktop;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.waterloop.desktop.appearance.Appearance;
import org.waterloop.desktop.backgrounds.BackgroundsFeature;
import org.waterloop.desktop.calculate.CalculateFeature;
import org.waterloop.desktop.calibration.CalibrationFeature;
import org.waterloop.desktop.comparison.ComparisonFeature;
import org.waterloop.desktop.contour.ContourFeature;
import org.waterloop.desktop.controls.ControlsFeature;
import org.waterloop.desktop.conversion.ConversionFeature;
import org.waterloop.desktop.curves.CurvesFeature;
import org.waterloop.desktop.dashboard.DashboardFeature;
import org.waterloop.desktop.demands.DemandsFeature;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.ErrorLogView;
import org.waterloop.desktop.drawing.DrawingFeature;
import org.waterloop.desktop.ensemble.EnsembleFeature;
import org.waterloop.desktop.exchange.ExchangeFeature;
import org.waterloop.desktop.finder.FinderFeature;
import org.waterloop.desktop.gis.GisFeature;
import org.waterloop.desktop.graphs.GraphsFeature;
import org.waterloop.desktop.graphs.Measurements;
import org.waterloop.desktop.help.HelpFeature;
import org.waterloop.desktop.history.HistoryFeature;
import org.waterloop.desktop.inspector.InspectorFeature;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.TaskJobs;
import org.waterloop.desktop.legend.LegendFeature;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.macro.MacroFeature;
import org.waterloop.desktop.map.MapFeature;
import org.waterloop.desktop.map.MapInfoFeature;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.networks.NetworksFeature;
import org.waterloop.desktop.networks.NewProject;
import org.waterloop.desktop.notes.NotesFeature;
import org.waterloop.desktop.options.OptionsFeature;
import org.waterloop.desktop.output.OutputFeature;
import org.waterloop.desktop.output.ReportFilesFeature;
import org.waterloop.desktop.patterns.PatternsFeature;
import org.waterloop.desktop.playback.PlaybackFeature;
import org.waterloop.desktop.printing.PrintingFeature;
import org.waterloop.desktop.problems.ProblemsFeature;
import org.waterloop.desktop.project.ProjectFeature;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.query.QueryFeature;
import org.waterloop.desktop.runs.RunsFeature;
import org.waterloop.desktop.runs.SavedRuns;
import org.waterloop.desktop.scenario.ScenarioFeature;
import org.waterloop.desktop.scenario.ScenarioResults;
import org.waterloop.desktop.sections.SectionsFeature;
import org.waterloop.desktop.security.SecurityFeature;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.situations.SituationsFeature;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.stations.StationsFeature;
import org.waterloop.desktop.status.StatusFeature;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.tables.TablesFeature;
import org.waterloop.desktop.tapping.FireFeature;
import org.waterloop.desktop.tapping.FlushFeature;
import org.waterloop.desktop.viewer.ViewerFeature;
import org.waterloop.figures.printable.Printable;
import org.waterloop.workspace.UserHome;

/** Creates the state that features share, and installs each feature with just the parts that it needs. */
final class MainWindow {
    private final OpenProject project = new OpenProject();
    private final Selection selection = new Selection(project.model());
    private final Clock clock = new Clock();
    private final Outcome outcome = new Outcome(project, clock);
    private final ProjectFiles files;
    private final Stage stage;
    private final Shell shell;
    private final Measurements measurements;

    /** Weak, so that whatever still holds an old window does not keep all later ones alive too. */
    private WeakReference<MainWindow> successor = new WeakReference<>(null);

    /** Shared with the windows that take this one's place: the files of the one that shows now. */
    private AtomicReference<ProjectFiles> present = new AtomicReference<>();

    private final MapModel map;
    private final StringProperty queryText;
    private final ScenarioResults scenarioResults;
    private final EnsembleFeature ensembles;
    private final Studies studies;

    MainWindow(Stage stage, UserHome home, Dialogs dialogs) {
        this.stage = stage;
        Appearance.apply(home.settings());
        shell = new Shell(project.isOpen());
        TaskJobs jobs = new TaskJobs(dialogs::showUncaught);
        files = new ProjectFiles(project, home, jobs, dialogs);
        project.onSwitch(selection::clear);

        ProjectFeature.install(shell, stage, project, files, home.settings(), jobs, dialogs);
        HistoryFeature.install(shell.commands(), project);
        map = MapFeature.install(shell, project, outcome.situationOnMap(), selection, dialogs);
        installExchange(home, jobs, dialogs);
        LegendFeature.install(shell.commands(), project, map, dialogs);
        MacroFeature.install(shell.commands(), project, map, home.settings(), jobs, dialogs);
        MapInfoFeature.install(shell, project, outcome.situation(), map, jobs, dialogs);
        DrawingFeature.install(shell, project, outcome.situation(), selection, map, home.settings(), jobs);
        CalculateFeature.install(shell, project, outcome, selection, clock, jobs, dialogs);
        PlaybackFeature.install(shell, outcome.situation(), clock, dialogs);
        InspectorFeature.install(shell, project, outcome.situation(), selection, dialogs);
        TablesFeature.install(shell, project, outcome.situation(), selection, clock, home.settings(), jobs, dialogs);
        ViewerFeature.install(shell, project, outcome, jobs, dialogs);
        Consumer<Printable> exporter = PrintingFeature.install(
                shell.commands(),
                stage,
                project,
                ScenarioFeature.remark(project),
                outcome.trial(),
                home.settings(),
                jobs,
                dialogs);
        measurements = GraphsFeature.install(
                shell, project, outcome.situation(), selection, clock, home, exporter, jobs, dialogs);
        DashboardFeature.install(shell, project, outcome.situation(), selection, clock, jobs, dialogs);
        ComparisonFeature.install(shell, project, outcome, selection, map, jobs, dialogs);
        studies = new Studies(shell, project, selection, map, home, jobs);
        SectionsFeature.install(studies, shell.commands(), project, selection, jobs, dialogs);
        FireFeature.install(studies, shell.commands(), outcome.situation(), selection, jobs);
        FlushFeature.install(studies, shell.commands(), outcome.situation(), selection, map);
        CalibrationFeature.install(studies, shell.commands(), project, selection, jobs, dialogs);
        OptionsFeature.install(shell.commands(), project, dialogs);
        EditorWindows editors = new EditorWindows(shell.commands(), stage, project);
        Node problems = ProblemsFeature.install(shell, project, outcome, selection, editors, jobs, dialogs);
        NotesFeature.install(shell, project, selection, editors, jobs);
        scenarioResults = ScenarioFeature.install(shell, project, outcome, selection, clock, editors, jobs, dialogs);
        installFinder(editors, jobs, dialogs);
        StatusFeature.install(shell, project, outcome, jobs, problems);

        installEditors(editors, jobs, dialogs);

        queryText = installKeptResults(home, jobs, dialogs);
        Appearance.install(
                shell,
                home.settings(),
                files.isIdle().and(studies.isIdle()),
                change -> files.afterSettlingTyped(() -> {
                    change.run();
                    rebuild(home, dialogs);
                }));
        SecurityFeature.install(shell, studies, project, outcome, selection, exporter, jobs, dialogs);
        ensembles = new EnsembleFeature(shell, project, outcome, clock, jobs, dialogs);
        ensembles.install(studies, selection, files, home);
        HelpFeature.install(shell, stage, dialogs);

        ErrorLogView.install(shell.commands(), home.errorLog(), dialogs);
        shell.showOn(stage);
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> WindowSize.remember(stage, home.settings()));
    }

    private void installEditors(EditorWindows editors, Jobs jobs, Dialogs dialogs) {
        PatternsFeature.install(editors, selection);
        CurvesFeature.install(editors, selection);
        ControlsFeature.install(editors, selection);
        DemandsFeature.install(editors, selection, jobs, dialogs);
        SituationsFeature.install(editors, selection);
        ContourFeature.install(editors, map);
        StationsFeature.install(shell, editors, project, outcome.situation(), selection, map, dialogs);
    }

    /** What goes to and comes from other projects and programs. */
    private void installExchange(UserHome home, Jobs jobs, Dialogs dialogs) {
        NetworksFeature.install(shell.commands(), project, selection, files, home, jobs, dialogs);
        ExchangeFeature.install(shell.commands(), project, jobs, dialogs);
        ConversionFeature.install(shell.commands(), project, files, home, jobs, dialogs);
        NewProject newProject = new NewProject(home, files::open, jobs, dialogs);
        GisFeature.install(
                shell.commands(),
                project,
                outcome.situation(),
                selection,
                newProject,
                map.camera()::showAll,
                jobs,
                dialogs);
    }

    /** It also finds the cells of the grid. */
    private void installFinder(EditorWindows editors, Jobs jobs, Dialogs dialogs) {
        FinderFeature.install(
                shell,
                project.model(),
                selection,
                BackgroundsFeature.install(shell.commands(), editors, project, selection, map, jobs, dialogs));
    }

    /** Gives the text of the query. */
    private StringProperty installKeptResults(UserHome home, Jobs jobs, Dialogs dialogs) {
        OutputFeature.install(shell.commands(), project, files, home, outcome, jobs, dialogs);
        ReportFilesFeature.install(shell.commands(), project, outcome, selection, jobs, dialogs);
        SavedRuns savedRuns = new SavedRuns(project, outcome, home, jobs, dialogs);
        RunsFeature.install(shell, project, outcome, savedRuns, files, dialogs);
        return QueryFeature.install(
                shell, project, outcome, selection, clock, savedRuns, map.colours(), home, jobs, dialogs);
    }

    /** A new window takes this one's place, with its project, results, time, selection, measurements, zoom and layout. */
    private void rebuild(UserHome home, Dialogs dialogs) {
        Stage next = new Stage();
        MainWindow heir = new MainWindow(next, home, dialogs.over(next));
        next.setX(stage.getX());
        next.setY(stage.getY());
        next.setWidth(stage.getWidth());
        next.setHeight(stage.getHeight());
        next.setMaximized(stage.isMaximized());
        next.show();
        project.handOver(heir.project, () -> {
            heir.outcome.takeOver(outcome);
            heir.scenarioResults.takeOver(scenarioResults);
            heir.ensembles.takeOver(ensembles);
            heir.clock.set(clock.time().getValue());
            heir.selection.set(selection.elements().getValue());
            heir.map.camera().takeOver(map.camera());
            heir.measurements.takeOver(measurements);
            heir.queryText.set(queryText.get());
            heir.studies.takeOver(studies);
            heir.shell.arrangeLike(shell);
        });

        heir.present = present;
        present.set(heir.files);
        next.requestFocus();
        stage.close();
        successor = new WeakReference<>(heir);
    }

    Optional<MainWindow> successor() {
        return Optional.ofNullable(successor.get());
    }

    Stage stage() {
        return stage;
    }

    /** Opens the file, or without one a project that was left with unsaved edits. */
    void start(Optional<Path> file) {
        file.ifPresentOrElse(files::open, files::openAbandoned);
    }

    /** Opens files from the system, also after another window has taken this one's place. */
    Consumer<List<Path>> opener() {
        AtomicReference<ProjectFiles> shown = present;
        shown.set(files);
        return sent -> Objects.requireNonNull(shown.get()).openSent(sent);
    }

    OpenProject project() {
        return project;
    }

    Selection selection() {
        return selection;
    }

    MapModel map() {
        return map;
    }

    Outcome outcome() {
        return outcome;
    }
}
