package org.waterloop.workspace;

import java.nio.file.Path;
import org.waterloop.model.ProblemException;

/** The program that {@link KillTest} kills: it recovers a project and edits on, printing each edit's number when done. */
final class Editor {
    private static final int MOST_EDITS = 20_000;

    private Editor() {}

    public static void main(String[] arguments) {
        System.out.println("opening");
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]), new UserHome(Path.of(arguments[1])))) {
            workspace.recover();
            for (int number = workspace.unsavedEdits() + 1; number <= MOST_EDITS; number++) {
                workspace.apply("edit " + number, Projects.length("P1", 1000 + number));
                System.out.println(number);
            }
        } catch (ProblemException refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
