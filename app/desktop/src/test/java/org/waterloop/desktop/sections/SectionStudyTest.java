package org.waterloop.desktop.sections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

/** The street is one string of pipes, here with a valve where the first two start. */
class SectionStudyTest extends StreetFixture {
    private StudyModel<SectionStudy.Answer> study;

    @BeforeEach
    void placeValves() {
        for (int number = 1; number <= 2; number++) {
            IsolationValve valve = IsolationValve.of("V" + number, "p" + number, IsolationValve.End.START);
            project.apply("Valve", new Edit.Add(Table.ISOLATION_VALVES, valve, number - 1));
        }
        study = new StudyModel<>(new SectionStudy(), project, selection, home, jobs);
    }

    @Test
    void aRateForATagThatNoPipeHasIsRefused() {
        study.field(SectionStudy.RATES_BY_TAG).enter("AC=0.1");
        study.run();

        assertThat(study.findings().getValue().verdict()).contains("no pipe has the tag “AC”");
    }

    @Test
    void theValvesToCloseGoOnPaperWithThoseThatFail() {
        Closing closing = new Closing(study, selection);
        study.run();
        jobs.finish();
        selection.set(List.of(ElementId.link("p3")));
        closing.setFailing(model().isolationValves().get("V2"), true);

        Printable.Table table = closing.plan().getValue().orElseThrow().printable();

        assertThat(table.title()).isEqualTo("Shutting off S-p2 + S-p1");
        assertThat(IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.row().apply(row).stream()
                                .map(cell -> cell.written(Numerals.ofUser()))
                                .toList()))
                .containsExactly(List.of("V2", "Fails", "p2", "n2", ""), List.of("V1", "To close", "p1", "R", ""));
    }
}
