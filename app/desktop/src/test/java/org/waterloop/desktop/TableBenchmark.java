package org.waterloop.desktop;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.apache.commons.io.file.PathUtils;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.desktop.job.TaskJobs;
import org.waterloop.desktop.playback.PlaybackFeature;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.tables.TablesFeature;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/**
 * Scrolls, sorts and filters a table of 150,000 pipes and lets it follow the clock. Meanwhile another thread keeps asking
 * the JavaFX thread for a turn: the longest wait is the longest that a user would find the window frozen. With the
 * argument {@code alone} the window has the tables only, so that the map's share is left out. It needs a display.
 */
public final class TableBenchmark {
    private static final int STREETS = 500;
    private static final int HOUSES = 300;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Stage stage = new Stage();
    private final long windowThread = Thread.currentThread().getId();
    private final OpenProject project;
    private final Outcome outcome;
    private double longestWait;
    private double longestWork;

    private TableBenchmark(UserHome home, boolean alone) {
        Dialogs dialogs = new StageDialogs(stage, UserHome.standard().errorLog());
        if (alone) {
            Clock clock = new Clock();
            project = new OpenProject();
            outcome = new Outcome(project, clock);
            Shell shell = new Shell(project.isOpen());
            TablesFeature.install(
                    shell,
                    project,
                    outcome.situation(),
                    new Selection(project.model()),
                    clock,
                    home.settings(),
                    new TaskJobs(dialogs::showUncaught),
                    dialogs);
            PlaybackFeature.install(shell, outcome.situation(), clock, dialogs);
            shell.showOn(stage);
        } else {
            MainWindow window = new MainWindow(stage, home, dialogs);
            project = window.project();
            outcome = window.outcome();
        }
        stage.setWidth(1440);
        stage.setHeight(900);
        stage.show();
    }

    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Files.createTempDirectory("waterloop");
        UserHome home = new UserHome(folder.resolve("home"));
        CompletableFuture<TableBenchmark> started = new CompletableFuture<>();
        Platform.startup(() -> started.completeAsync(
                () -> new TableBenchmark(home, List.of(arguments).contains("alone")), Runnable::run));
        try (Workspace workspace = Workspace.open(Files.writeString(folder.resolve("town.inp"), town()), home)) {
            started.join().run(workspace);
        } finally {
            Platform.exit();
            PathUtils.deleteDirectory(folder);
        }
    }

    /** Streets off one main. Two patterns make the order of the flows change with every hour. */
    private static String town() {
        Random random = new Random(1);
        StringBuilder nodes = new StringBuilder("[JUNCTIONS]\n");
        StringBuilder pipes = new StringBuilder("[PIPES]\n");
        StringBuilder places = new StringBuilder("[COORDINATES]\nR -10 0\n");
        for (int node = 0; node < STREETS * HOUSES; node++) {
            boolean onMain = node % HOUSES == 0;
            String from = node == 0 ? "R" : "n" + (node - (onMain ? HOUSES : 1));
            nodes.append("n" + node + " " + random.nextInt(10) + " 0.0" + (10 + random.nextInt(50))
                    + (random.nextBoolean() ? " a\n" : " b\n"));
            pipes.append("p" + node + " " + from + " n" + node + " " + (5 + random.nextInt(20))
                    + (onMain ? " 1500" : " 110") + " 130\n");
            places.append("n" + node + " " + node / HOUSES * 15 + " " + node % HOUSES * 15 + "\n");
        }
        return nodes + "[RESERVOIRS]\nR 60\n" + pipes + places
                + "[PATTERNS]\na 0.4 1 1.6 0.7 1.3\nb 1.5 0.6 1\n[TIMES]\nDURATION 12:00\n[OPTIONS]\nUNITS CMH\n[END]\n";
    }

    private void run(Workspace workspace) {
        Results results = Simulation.of(workspace.model()).run();
        perform(() -> {
            project.switchTo(workspace);
            outcome.show(StreetFixture.calculated(results));
        });
        settle();
        perform(() -> ((ToggleButton) stage.getScene().lookup("#links-tab")).fire());
        settle();
        System.out.println("                           longest stall (ms)   all of it (ms)");
        System.out.println("                               wall    CPU       wall    CPU     rows");
        measure("Scroll, 40 pages", 40, step -> table().scrollTo(step * 8));
        measure("Scroll, 40 jumps", 40, step -> table().scrollTo(step * 3700));
        measure("Clock, 12 steps", 12, step -> press("F8"));
        measure("Sort by name", 1, step -> sortBy("name"));
        measure("Sort by flow", 1, step -> sortBy("flow"));
        measure("Clock, sorted", 12, step -> press("F7"));
        String filter = "velocity > 0.1";
        measure("Type a filter, sorted", filter.length(), step -> filter(filter.substring(0, step + 1)));
        measure("Clock, sorted and filtered", 12, step -> press("F8"));
        measure("Show all, sorted", 1, step -> filter(""));
    }

    private TableView<?> table() {
        return (TableView<?>) stage.getScene().lookup("#links-table");
    }

    private void sortBy(String key) {
        sortBy(table(), key);
    }

    private static <R> void sortBy(TableView<R> table, String key) {
        table.getSortOrder().setAll(table.getColumns().filtered(column -> key.equals(column.getId())));
    }

    private void filter(String text) {
        ((TextField) stage.getScene().lookup("#filter")).setText(text);
    }

    private void press(String key) {
        stage.getScene()
                .getAccelerators()
                .get(KeyCombination.keyCombination(key))
                .run();
    }

    private void measure(String name, int steps, IntConsumer action) {
        longestWait = 0;
        longestWork = 0;
        long start = System.nanoTime();
        long processStart = processTime();
        for (int step = 0; step < steps; step++) {
            int number = step;
            perform(() -> action.accept(number));
        }
        settle();
        System.out.printf(
                "%-27s %7.0f %6.0f %10.0f %6.0f %8d%n",
                name,
                longestWait,
                longestWork,
                (System.nanoTime() - start) / 1e6,
                (processTime() - processStart) / 1e6,
                CompletableFuture.supplyAsync(() -> table().getItems().size(), Platform::runLater)
                        .join());
    }

    private static long processTime() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
    }

    /** Until no background job is left, and the last one's outcome is on screen. */
    private void settle() {
        for (int quiet = 0; quiet < 3; ) {
            perform(() -> {});
            boolean working = Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("waterloop-job"));
            quiet = working ? 0 : quiet + 1;
        }
    }

    /** Until the frame after the action has been laid out. */
    private void perform(Runnable action) {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Runnable listener = () -> laidOut.complete(true);
        takeTurn(() -> {
            action.run();
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        while (!laidOut.isDone()) {
            LockSupport.parkNanos(1_000_000);
            takeTurn(() -> {});
        }
        takeTurn(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    private void takeTurn(Runnable action) {
        long asked = System.nanoTime();
        long worked = THREADS.getThreadCpuTime(windowThread);
        CompletableFuture.runAsync(action, Platform::runLater).join();
        longestWait = Math.max(longestWait, (System.nanoTime() - asked) / 1e6);
        longestWork = Math.max(longestWork, (THREADS.getThreadCpuTime(windowThread) - worked) / 1e6);
    }
}
