package org.waterloop.desktop.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.library.Subject;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;
import org.waterloop.workspace.Workspace;

class ProblemListTest extends StreetFixture {
    private final List<Subject> opened = new ArrayList<>();

    @Test
    void problemsOfControlsAndRulesLeadToTheirRows() throws IOException {
        project.switchTo(null);
        Files.writeString(file, STREET.replace("[END]", """
        [CONTROLS]
        LINK p1 OPEN AT TIME 1
        LINK ghost OPEN AT TIME 1
        LINK ghost OPEN AT TIME 2
        [RULES]
        RULE late
        IF SYSTEM TIME > 1
        THEN LINK p3 STATUS IS ACTIVE
        """));
        ProblemList problems = new ProblemList(project, outcome, selection, opened::add, jobs);
        project.switchTo(Workspace.open(file, home));
        List<Subject> expected = List.of(new Subject.ControlAt(1), new Subject.ControlAt(2), new Subject.RuleAt(0));
        jobs.finish();
        problems.all().getValue().forEach(problems::goTo);
        assertThat(opened).isEqualTo(expected);

        opened.clear();
        Validation.of(model()).forEach(problems::goTo);
        assertThat(opened).isEqualTo(expected);
    }

    @Test
    void aProblemComesAndGoesWithItsEditAndLeadsToItsElement() {
        ProblemList problems = new ProblemList(project, outcome, selection, opened::add, jobs);

        project.apply("Break", new Edit.Replace(Table.LINKS, Pipe.of("p2", "n2", "n10", 300, -1, 130)));
        jobs.finish();
        assertThat(problems.title().getValue()).isEqualTo("Problems (1)");
        problems.goTo(problems.all().getValue().get(0));
        assertThat(selection.lead()).hasValue(ElementId.link("p2"));

        project.undo();
        jobs.finish();
        assertThat(problems.all().getValue()).isEmpty();
    }

    @Test
    void aNewProjectHasNoProblemButAHint() {
        ProblemList problems = new ProblemList(project, outcome, selection, opened::add, jobs);
        project.switchTo(Workspace.create(file.resolveSibling("NEW.PRO"), home));
        jobs.finish();

        assertThat(problems.all().getValue()).isEmpty();
        assertThat(problems.whenNone().getValue()).contains("Start with a fixed head");

        project.apply("Draw", new Edit.Add(Table.NODES, Junction.of("A", 0)));
        jobs.finish();
        assertThat(problems.all().getValue().toString()).contains("at least one fixed head");
    }
}
