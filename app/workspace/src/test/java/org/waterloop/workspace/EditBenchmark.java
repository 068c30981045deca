package org.waterloop.workspace;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.h2.store.fs.FileUtils;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

/** Times edits on the project that is named, each with its commit. It never saves. */
final class EditBenchmark {
    private EditBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("waterloop");
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]), new UserHome(home))) {
            Model model = workspace.model();
            System.out.println(model);
            IntFunction<ElementId> node = index -> ElementId.node(
                    model.nodes().get(index * 97 % model.nodes().size()).id());
            time(
                    workspace,
                    "set",
                    index -> new Edit.SetField<>(node.apply(index), NodeFields.ELEVATION, index + 0.123));
            time(workspace, "add", index -> new Edit.Add(Table.NODES, Junction.of("new" + index, 0), Edit.Add.LAST));
            time(workspace, "rename", index -> new Edit.Rename(ElementId.node("new" + index), "old" + index));
        } finally {
            FileUtils.deleteRecursive(home.toString(), false);
        }
    }

    private static void time(Workspace workspace, String name, IntFunction<Edit> edits) {
        double[] times = new double[301];
        long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int index = 0; index < times.length; index++) {
            Edit edit = edits.apply(index);
            long start = System.nanoTime();
            workspace.apply(name, edit);
            times[index] = (System.nanoTime() - start) / 1e6;
        }
        busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy;
        Arrays.sort(times);
        System.out.printf(
                "%-6s median_ms=%.1f mean_processor_ms=%.1f%n",
                name, times[times.length / 2], busy / 1e6 / times.length);
    }
}
