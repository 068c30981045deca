package org.waterloop.desktop;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.apache.commons.io.file.PathUtils;
import org.waterloop.desktop.dialog.StageDialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.workspace.UserHome;

/**
 * Times opening a model in the real window, and edits in it: from the call until the frame that shows the result has
 * been laid out and its map painted. It needs a display, and leaves the model's files as they are.
 */
public final class WindowBenchmark {
    private static final int EDITS = 21;
    private static final int REST_MILLISECONDS = 300;

    private final Stage stage = new Stage();
    private final MainWindow window;

    /** Processor time is that of the JavaFX thread and of the whole process, compilers included. */
    private record Times(double clock, double thread, double process) {
        static Times now() {
            return new Times(
                    System.nanoTime() / 1e6,
                    ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6,
                    ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                                    .getProcessCpuTime()
                            / 1e6);
        }

        Times since(Times start) {
            return new Times(clock - start.clock, thread - start.thread, process - start.process);
        }
    }

    private WindowBenchmark(Path home) {
        window = new MainWindow(stage, new UserHome(home), new StageDialogs(stage, new UserHome(home).errorLog()));
        stage.setWidth(1440);
        stage.setHeight(900);
        stage.show();
    }

    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path home = Files.createTempDirectory("waterloop");
        CompletableFuture<WindowBenchmark> started = new CompletableFuture<>();
        Platform.startup(() -> started.completeAsync(() -> new WindowBenchmark(home), Runnable::run));
        try {
            started.join().run(Path.of(arguments[0]));
        } finally {
            Platform.exit();
            PathUtils.deleteDirectory(home);
        }
    }

    private void run(Path file) {
        OpenProject project = window.project();
        report("Open", List.of(time(() -> window.start(Optional.of(file)))));
        Model model = project.model().getValue();
        System.out.println(
                model.nodes().size() + " nodes, " + model.links().size() + " links; medians of " + EDITS + ":");
        ElementId pipe = ElementId.link(model.links().stream()
                .filter(Pipe.class::isInstance)
                .findFirst()
                .orElseThrow()
                .id());
        Node first = model.nodes().stream()
                .filter(any -> any.position() != null)
                .findFirst()
                .orElse(model.nodes().get(0));
        ElementId node = ElementId.node(first.id());
        Point place = Objects.requireNonNullElse(first.position(), new Point(0, 0));
        time(() -> window.selection().set(List.of(pipe)));
        edits("Set a diameter", number -> new Edit.SetField<>(pipe, LinkFields.DIAMETER, 0.1 + number / 1000.0));
        edits("Move a node", number -> new Edit.SetField<>(node, NodeFields.X, place.x() + number + 1));
        edits("Add a node", number -> new Edit.Add(Table.NODES, first.withId("new" + number), Edit.Add.LAST));
        edits("Rename a node", number -> new Edit.Rename(ElementId.node("new" + number), "renamed" + number));
        report(
                "Undo",
                IntStream.range(0, EDITS)
                        .mapToObj(number -> time(project::undo))
                        .toList());
        time(() -> project.switchTo(null));
    }

    private void edits(String name, IntFunction<Edit> edit) {
        report(
                name,
                IntStream.range(0, EDITS)
                        .mapToObj(number -> time(() -> window.project().apply(name, edit.apply(number))))
                        .toList());
    }

    /** Rests first, as a user does between edits. */
    private Times time(Runnable action) {
        CompletableFuture<Times> shown = new CompletableFuture<>();
        CompletableFuture.delayedExecutor(REST_MILLISECONDS, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    Times start = Times.now();
                    boolean wasOpen = window.project().isOpen().get();
                    try {
                        action.run();
                    } catch (RuntimeException failure) {
                        shown.completeExceptionally(failure);
                    }
                    Runnable listener = () -> {
                        if (wasOpen || window.project().isOpen().get()) {
                            shown.complete(Times.now().since(start));
                        }
                    };
                    stage.getScene().addPostLayoutPulseListener(listener);
                    shown.thenRunAsync(
                            () -> stage.getScene().removePostLayoutPulseListener(listener), Platform::runLater);
                    Platform.requestNextPulse();
                });
        return shown.join();
    }

    private static void report(String name, List<Times> times) {
        System.out.printf(
                "%-15s %6.0f ms, slowest %5.0f ms   CPU: window thread %5.0f ms, process %5.0f ms%n",
                name,
                median(times, Times::clock),
                times.stream().mapToDouble(Times::clock).max().orElseThrow(),
                median(times, Times::thread),
                median(times, Times::process));
    }

    private static double median(List<Times> times, ToDoubleFunction<Times> part) {
        return times.stream().mapToDouble(part).sorted().toArray()[times.size() / 2];
    }
}
