package org.waterloop.desktop.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.model.ElementId;

class SensorsStudyTest extends LineFixture {
    private StudyModel<SensorsStudy.Answer> sensors;

    @BeforeEach
    void addSensors() {
        sensors = new StudyModel<>(new SensorsStudy(browser), project, selection, home, jobs);
    }

    private String run() {
        sensors.run();
        jobs.finish();
        return sensors.findings().getValue().verdict();
    }

    @Test
    void withoutADatabaseItSaysWhatToDo() {
        assertThat(run()).contains("open a results database first");
    }

    /** C takes 36 m³ in each hour whose mean is above the limit: from the third, the second and the first hour on. */
    @Test
    void aSelectedSensorMissesWhatEntersDownstream() {
        runAndOpen();
        selection.set(List.of(ElementId.node("B")));
        sensors.field(SensorsStudy.TASK).set(SensorsStudy.Task.SELECTED);
        sensors.field(SensorsStudy.DETECTION).set(0.2);
        sensors.field(SensorsStudy.HARM).set(0.2);
        assertThat(run()).startsWith("Detected with 1 sensor: 2 of 3 cases. The mean time to detection is 3.00 h.");
        assertThat(lines(sensors.table().getValue()))
                .containsExactly("0|A|B|2.00|0.0|144.0", "1|B|B|1.00|0.0|180.0", "2|C|Missed||216.0|216.0");
        assertThat(sensors.overlay().getValue().nodes().byName().get("C").text())
                .isEqualTo("Missed");

        sensors.table().getValue().choose(List.of(2), selection, model());
        jobs.finish();
        assertThat(outcome.trial().getValue()).startsWith("Case 2");
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("B"));
    }

    /** C sees the three cases after 3, 2 and 1 hours; A and B each save two of those hours, and then one more is left. */
    @Test
    void theBestPlaceIsTheEndOfTheMain() {
        runAndOpen();
        sensors.field(SensorsStudy.DETECTION).set(0.2);
        assertThat(run()).contains("3 sensors: 3 of 3 cases", "is 1.00 h", "More sensors would gain nothing");
        assertThat(lines(sensors.table().getValue()).get(0)).startsWith("1|C|100.0|2.00|");
        assertThat(sensors.overlay().getValue().nodes().byName().get("C").text())
                .isEqualTo("Chosen sensor");
    }
}
