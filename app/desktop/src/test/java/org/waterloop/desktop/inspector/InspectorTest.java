package org.waterloop.desktop.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.model.ElementId;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;

class InspectorTest extends StreetFixture {
    private final Inspector inspector = new Inspector(project, selection);

    @Test
    void theFieldsOfDailyUseAreInViewAndEveryOtherIsInAFold() {
        selection.set(List.of(ElementId.node("n2")));

        Inspector.Form form = inspector.form().getValue().orElseThrow();

        assertThat(form.sheet().main())
                .extracting(FieldSlot::label)
                .containsExactly("Ground level", "X", "Y", "Average demand", "Hourly pattern", "Pressure threshold");
        assertThat(form.inputs()).hasSameSizeAs(Fields.of(model().nodes().get("n2")));
    }

    @Test
    void anEditElsewhereShowsInTheSameForm() {
        selection.set(List.of(ElementId.node("n2")));
        Inspector.Form form = inspector.form().getValue().orElseThrow();

        setGroundLevel("n2", 7.25);

        assertThat(inspector.form().getValue()).containsSame(form);
        assertThat(form.input(form.sheet().main().get(0)).text()).isEqualTo("7.25");
    }

    @Test
    void aRemovedElementLeavesTheSelectionAndTheInspector() {
        selection.set(List.of(ElementId.link("p3")));

        project.apply("Remove", new Edit.Remove(ElementId.link("p3")));

        assertThat(selection.elements().getValue()).isEmpty();
        assertThat(inspector.form().getValue()).isEmpty();
    }

    @Test
    void resultsAreThoseOfTheClocksTime() {
        Readings readings = new Readings(outcome.situation(), selection);
        selection.set(List.of(ElementId.node("n10")));
        assertThat(readings.panel().getValue()).isEmpty();

        calculate();
        clock.set(Duration.ofHours(2));

        Readings.Panel panel = readings.panel().getValue().orElseThrow();
        assertThat(panel.caption()).isEqualTo("RESULTS AT 02:00");
        assertThat(panel.readings().get(0).value()).isEqualTo("25.00 m");
        assertThat(panel.chart().orElseThrow().cursor()).isEqualTo(2);
    }
}
