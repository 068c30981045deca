package org.waterloop.workspace;

import java.nio.file.Path;
import java.util.List;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

/** The program that {@link KillTest} kills while it saves. Each edit changes three files, and is printed when committed. */
final class Saver {
    private static final int MOST_SAVES = 5000;

    private Saver() {}

    public static void main(String[] arguments) {
        System.out.println("opening");
        try (Workspace workspace = Workspace.open(Path.of(arguments[0]), new UserHome(Path.of(arguments[1])))) {
            workspace.recover();
            for (int number = (int) Projects.lengthOf("P1", workspace.model()) + 1; number < MOST_SAVES; number++) {
                workspace.apply("edit " + number, edit(number));
                System.out.println(number);
                workspace.saveInput();
            }
        } catch (ProblemException refusal) {
            System.out.println(refusal.getMessage());
        }
    }

    static Edit edit(int number) {
        return new Edit.Batch(List.of(
                Projects.length("P1", number),
                new Edit.SetField<>(ElementId.node("A"), NodeFields.ELEVATION, (double) number),
                new Edit.SetOption<>(Options.DESCRIPTION, "Version " + number)));
    }
}
