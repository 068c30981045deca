package org.waterloop.desktop.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Units;
import org.waterloop.model.field.LinkFields;

class InputTest extends StreetFixture {
    private Input<Double> diameter;

    @BeforeEach
    void takeADiameter() {
        diameter = new Input<>(new FieldSlot<>(ElementId.link("p2"), LinkFields.DIAMETER, "Diameter"), project);
    }

    @Test
    void aValueIsTypedInTheUsersUnitsAndBecomesANamedStep() {
        assertThat(diameter.text() + " " + diameter.unit()).isEqualTo("110 mm");

        diameter.enter("160");

        assertThat(LinkFields.DIAMETER.number(model().links().get("p2"))).isCloseTo(0.16, within(1e-12));
        assertThat(project.history().getValue().undoName()).hasValue("Diameter of p2");
    }

    @Test
    void aBadValueIsRefusedWithTheReason() {
        assertThat(Stream.of("-5", "wide", "").map(typed -> {
                    diameter.enter(typed);
                    return diameter.refusal().getValue();
                }))
                .containsExactly(
                        "Must be more than 0, not -5", "“wide” is not a number such as 1250.5", "Cannot be empty");
        assertThat(project.history().getValue().unsavedEdits()).isZero();
    }

    @Test
    void theSameValueIsNoEdit() {
        diameter.enter("110");
        diameter.enter("110.0");

        assertThat(project.history().getValue().unsavedEdits()).isZero();
    }

    @Test
    void aNodeThatDoesNotExistIsRefused() {
        Input<String> end = new Input<>(new FieldSlot<>(ElementId.link("p2"), LinkFields.TO, "End node"), project);

        end.enter("nowhere");

        assertThat(end.refusal().getValue()).contains("nowhere", "does not exist");
    }

    @Test
    void timesAndWholeNumbersAreReadFromText() {
        Units units = Units.of(model().options());

        assertThat(ValueText.read(Options.STOP.type(), "27:30", units)).hasValue(Duration.ofMinutes(27 * 60 + 30));
        assertThat(ValueText.read(Options.YEAR.type(), "2035", units)).hasValue(2035);
        assertThatThrownBy(() -> ValueText.read(Options.STOP.type(), "7:60", units))
                .hasMessageContaining("not a time");
    }
}
