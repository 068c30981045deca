package org.waterloop.desktop.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Calibration;

class CalibrationTablesTest extends StreetFixture {
    @Test
    void threeProblemsFitInTheVerdictAndMoreGetATable() {
        Findings three = findings("ash", "birch", "cedar");
        Findings five = findings("ash", "birch", "cedar", "elm", "fir");

        assertThat(three.verdict()).endsWith("cedar.");
        assertThat(three.tables()).extracting(ResultTable::title).doesNotContain("Remarks");
        assertThat(five.verdict()).contains("ash", "birch", "cedar", "2 more").doesNotContain("elm");
        ResultTable<?> remarks = five.tables().get(five.tables().size() - 1);
        assertThat(remarks.title()).isEqualTo("Remarks");
        assertThat(remarks.rows()).hasSize(5);
    }

    private Findings findings(String... names) {
        Agreement agreement =
                Calibration.of(Simulation.of(model()), List.of(), Progress.NONE).agreement();
        List<Problem> notices = Stream.of(names)
                .map(name -> Problem.notice("nothing at {0}", name))
                .toList();
        return new CalibrationTables(new Calibrated(model(), agreement, Optional.empty(), notices), subject -> {})
                .findings();
    }
}
