package org.waterloop.desktop.drawing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.h2.store.fs.FileUtils;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.UnseenMap;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.rework.Construction;
import org.waterloop.model.rework.LinkKind;
import org.waterloop.model.rework.Removal;
import org.waterloop.model.rework.Reshaping;
import org.waterloop.model.rework.Rounding;
import org.waterloop.model.rework.Spot;
import org.waterloop.model.rework.Template;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Times what the map does for an edit of the project that is named: commit, shape, colours and hit test. It never saves. */
final class DrawingBenchmark {
    private DrawingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("waterloop");
        OpenProject project = new OpenProject();
        Selection selection = new Selection(project.model());
        MapModel map = UnseenMap.of(new Outcome(project, new Clock()).situation(), selection);
        project.switchTo(Workspace.open(Path.of(arguments[0]), new UserHome(home)));
        try {
            measure(project, new Board(map, project, selection));
        } finally {
            project.switchTo(null);
            FileUtils.deleteRecursive(home.toString(), false);
        }
    }

    private static void measure(OpenProject project, Board board) {
        MapModel map = board.map();
        Model first = board.model();
        System.out.println(first);
        Template template = Template.suiting(first);
        IntFunction<Link> link =
                index -> first.links().get(index * 97 % (first.links().size() / 2));
        IntFunction<ElementId> node = index -> ElementId.node(link.apply(index).from());
        time(
                "diameter",
                101,
                map,
                index -> project.apply(
                        "", new Edit.SetField<>(ElementId.link(link.apply(index).id()), LinkFields.DIAMETER, 0.123)));
        time(
                "move",
                101,
                map,
                index -> project.apply("", Reshaping.move(board.model(), List.of(node.apply(index)), new Point(1, 1))));
        time("draw", 101, map, index -> {
            Point place = map.shape()
                    .placeOf(node.apply(index))
                    .orElseThrow(() -> new IllegalArgumentException("the project needs coordinates"));
            Spot start = new Spot.AtNode(node.apply(index).name(), place);
            Spot end = new Spot.Free(Rounding.sum(place, new Point(9, 9)));
            project.apply(
                    "",
                    Construction.link(board.model(), template, LinkKind.PIPE, start, List.of(), end)
                            .edit());
        });
        time(
                "remove",
                101,
                map,
                index -> project.apply(
                        "",
                        Removal.of(board.model(), List.of(node.apply(index))).edit()));
        time("point", 101, map, index -> {});
        BufferedImage image = new BufferedImage(1100, 560, BufferedImage.TYPE_INT_ARGB_PRE);
        time("paint", 31, map, index -> map.figure().getValue().paintInto(image, 1));
        time("remove_all_and_undo", 3, map, index -> {
            new Selecting(board).all();
            project.apply("", Removal.of(board.model(), board.selected()).edit());
            project.undo();
        });
    }

    private static void time(String name, int rounds, MapModel map, IntConsumer work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] times = new double[rounds];
        for (int index = 0; index < rounds; index++) {
            long start = threads.getCurrentThreadCpuTime();
            work.accept(index);
            map.figure().getValue();
            map.pointer(600, 280, false).target().get();
            times[index] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf("%-20s median_processor_ms=%.1f%n", name, times[rounds / 2]);
    }
}
