package org.waterloop.desktop.problems;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Pipe;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class ProblemListTest extends StreetFixture {
    @Test
    void aProblemComesAndGoesWithItsEditAndLeadsToItsElement() {
        ProblemList problems = new ProblemList(project, outcome, selection, jobs);

        project.apply("Break", new Edit.Replace(Table.LINKS, Pipe.of("p2", "n2", "n10", 300, -1, 130)));
        jobs.finish();
        assertThat(problems.title().getValue()).isEqualTo("Problems (1)");
        problems.goTo(problems.all().getValue().get(0));
        assertThat(selection.lead()).hasValue(ElementId.link("p2"));

        project.undo();
        jobs.finish();
        assertThat(problems.all().getValue()).isEmpty();
    }
}
