package org.waterloop.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.Mutations;
import org.waterloop.workspace.query.QueryLibrary;
import org.waterloop.workspace.query.SavedQuery;
import org.waterloop.workspace.runs.RunEntry;
import org.waterloop.workspace.runs.RunLibrary;

/** A damaged H2 file gives what is left of it, or a problem. */
class DamagedDatabasesTest extends InTinyProject {
    private static final int SEEDS = 12;

    private void damage(String resource, Path file, Runnable use) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        try (InputStream good = getClass().getResourceAsStream(resource)) {
            Mutations.ofBytes(good.readAllBytes(), SEEDS, bytes -> {
                Store.delete(file);
                Files.write(file, bytes);
                use.run();
            });
        }
    }

    @Test
    void theStoreOfUnsavedEdits() throws IOException {
        workspace.close();
        damage("store-1.mv.db", home.storeOf(project), () -> {
            try (Workspace opened = Workspace.open(project, home)) {
                opened.recovery().ifPresent(offer -> opened.recover());
            }
        });
    }

    @Test
    void savedRuns() throws IOException {
        RunLibrary runs = new RunLibrary(home, project);
        damage("runs/runs-1.mv.db", home.keptFor(project).runs(), () -> {
            for (RunEntry run : runs.list()) {
                runs.open(run.name(), fraction -> true);
                runs.delete(run.name());
            }
        });
    }

    @Test
    void savedQueries() throws IOException {
        QueryLibrary queries = new QueryLibrary(home);
        damage("query/queries-1.mv.db", home.folder().resolve("queries" + Database.ENDING), () -> {
            queries.list();
            queries.save(new SavedQuery("one", "", "SELECT 1"));
        });
    }
}
