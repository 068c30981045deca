package org.waterloop.desktop.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.figures.number.Numerals;
import org.waterloop.workspace.Workspace;

/**
 * A main from a reservoir past A and B to C, which takes 10 l/s. Water needs an hour and a half from A to B, and one more to
 * C, so 600 mg/min at a node makes 1 mg/l from there on.
 */
abstract class LineFixture extends StreetFixture {
    private static final String LINE = """
            [JUNCTIONS]
            A 0 0
            B 0 0
            C 5 10
            [RESERVOIRS]
            R 50
            [PIPES]
            RA R A 100 200 130
            AB A B 1718.87 200 130
            BC B C 1145.92 200 130
            [TIMES]
            Duration 6:00
            Quality Timestep 0:05
            [OPTIONS]
            Units LPS
            Quality Age
            [COORDINATES]
            R 0 0
            A 1 0
            B 2 0
            C 3 0
            """;

    CaseBrowser browser;
    DatabaseOpener opener;
    EnsembleStudy study;
    StudyModel<EnsembleStudy.Answer> setup;

    @BeforeEach
    void openLine() throws IOException {
        browser = new CaseBrowser(project, outcome, clock, jobs, dialogs);
        opener = new DatabaseOpener(
                project, new ProjectFiles(project, home, jobs, dialogs)::open, home, jobs, dialogs, browser::use);
        study = new EnsembleStudy(project, dialogs);
        setup = new StudyModel<>(study, project, selection, home, jobs);
        project.switchTo(Workspace.open(Files.writeString(file.resolveSibling("line.inp"), LINE), home));
        setup.field(EnsembleStudy.WHERE).set(EnsembleStudy.Where.ALL);
        setup.field(EnsembleStudy.MASS).enter("600");
        dialogs.file = file.resolveSibling("line.erd");
    }

    void runAndOpen() {
        setup.run();
        jobs.finish();
        EnsembleStudy.Answer answer = setup.answer()
                .getValue()
                .orElseThrow(() -> new AssertionError(setup.findings().getValue()));
        opener.open(answer.written().file(), answer.groups());
        jobs.finish();
    }

    void show(int number) {
        browser.show(number);
        jobs.finish();
    }

    static List<String> lines(ResultTable<?> table) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> table.cell(row, column).written(new Numerals(Locale.ROOT)))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
