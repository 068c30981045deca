package org.waterloop.desktop.inspector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waterloop.desktop.ScriptedDialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Times the inspector with all nodes of a model selected, the commit to the store included. Takes the model's file. */
final class ManyElementsBenchmark {
    private ManyElementsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        OpenProject project = new OpenProject();
        Selection selection = new Selection(project.model());
        Inspector inspector = new Inspector(project, selection, new ScriptedDialogs());
        project.switchTo(Workspace.open(Path.of(arguments[0]), new UserHome(Files.createTempDirectory("waterloop"))));
        List<ElementId> all = project.model().getValue().nodes().stream()
                .filter(Junction.class::isInstance)
                .map(node -> ElementId.node(node.id()))
                .toList();
        for (int round = 0; round < 5; round++) {
            selection.clear();
            long select = millis(() -> selection.set(all));
            long set = millis(() -> inspector
                    .form()
                    .getValue()
                    .orElseThrow()
                    .inputs()
                    .get("elevation")
                    .enter("1.25"));
            System.out.printf(
                    "nodes=%d select_ms=%d set_ms=%d undo_ms=%d%n", all.size(), select, set, millis(project::undo));
        }
        project.switchTo(null);
    }

    private static long millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1_000_000;
    }
}
