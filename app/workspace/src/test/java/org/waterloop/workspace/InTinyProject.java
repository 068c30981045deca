package org.waterloop.workspace;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an open project of two pipes, and a user's folder of its own. */
abstract class InTinyProject {
    @TempDir
    Path folder;

    Path project;
    Path basicFile;
    UserHome home;
    Workspace workspace;

    @BeforeEach
    void open() throws IOException {
        project = Projects.tiny(folder.resolve("project"));
        basicFile = project.resolveSibling("TINY.BAS");
        home = new UserHome(folder.resolve("home"));
        workspace = Workspace.open(project, home);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    void reopen() {
        workspace.close();
        workspace = Workspace.open(project, home);
    }

    void setLength(String pipe, int metres) {
        workspace.apply(pipe + " to " + metres, Projects.length(pipe, metres));
    }

    double lengthOf(String pipe) {
        return Projects.lengthOf(pipe, workspace.model());
    }
}
