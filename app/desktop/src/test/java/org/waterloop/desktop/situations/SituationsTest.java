package org.waterloop.desktop.situations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class SituationsTest extends LibraryFixture {
    private Situations situations;
    private NewValues values;

    @BeforeEach
    void addSituation() {
        situations = new Situations(desk);
        values = new NewValues(situations, selection);
        situations.add();
    }

    private List<String> listed() {
        return situations.rows().stream()
                .map(row -> row.name() + " " + row.when())
                .toList();
    }

    private NewValues.Row row() {
        return values.rows().get(0);
    }

    @Test
    void situationsAreAddedInsertedCopiedAndMoved() {
        situations.add();
        situations.shelf().choose(0);
        situations.add();
        situations.insert();
        situations.time().enter("");
        situations.move(-1);
        situations.move(-1);
        situations.duplicate();
        assertThat(listed()).containsExactly("4 before", "5 before", "1 0:00", "3 0:30", "2 1:00");
        situations.option(Options.IN_SEQUENCE).set(Optional.of(true));
        situations.option(Options.SITUATIONS_FIRST).enter("1");
        assertThat(listed()).containsExactly("4 before", "5 1:00", "1 2:00", "3 3:00", "2 4:00");
        assertSurvivesSaving(model -> model.all(Table.SITUATIONS));
    }

    @Test
    void minusOneAndKeepBothKeepTheDemands() {
        Input<String> factor = situations.factor();
        for (String keep : List.of("-1", "−1", "Keep")) {
            factor.enter("1.5");
            assertThat(situations.chosen().orElseThrow().demandFactor()).isEqualTo(1.5);
            factor.enter(keep);
            assertThat(situations.chosen().orElseThrow().demandFactor()).isNull();
        }
        factor.enter("-2");
        assertThat(factor.refusal().getValue()).startsWith("Type a number of 0 or more");
    }

    @Test
    void valuesStartFromTheSelectionAndAreTypedInTheModelsUnits() {
        selection.set(List.of(ElementId.link("p1"), ElementId.node("n2"), ElementId.link("p2")));
        values.add(NewValue.Kind.DIAMETER);
        assertThat(values.rows().stream().map(row -> row.target() + " " + row.value() + " " + row.unit()))
                .containsExactly("p1 300 mm", "p2 110 mm");
        values.setValue(row(), "250");
        values.setTarget(row(), "P3");
        values.remove(values.rows().get(1));
        assertThat(situations.chosen().orElseThrow().values())
                .containsExactly(new NewValue(NewValue.Kind.DIAMETER, "p3", 0.25));
        values.setKind(row(), NewValue.Kind.LENGTH);
        assertThat(row().value()).isEqualTo("400");
        values.pick(row());
        assertThat(row().target() + " " + row().value()).isEqualTo("p2 300");
        assertThat(NewValues.suggestions(NewValue.Kind.DEMAND, "N1", model())).containsExactly("n10", "=n1");
    }

    @Test
    void whatDoesNotFitIsRefusedAndWhatDoesNothingIsPointedOut() {
        values.add(NewValue.Kind.DIAMETER);
        Model before = model();
        values.setValue(row(), "-5");
        assertThat(refusal()).startsWith("Row 1: new value must be");
        values.setTarget(row(), "n2");
        assertThat(refusal()).isEqualTo("Nothing named “n2” suits the change “Pipe diameter”");
        values.setKind(row(), NewValue.Kind.SPEED);
        assertThat(refusal()).isEqualTo("Nothing in the model suits the change “Pump speed”");
        assertThat(model()).isSameAs(before);
        situations.time().enter("3:00");
        assertThat(situations.flaw()).startsWith("The calculation stops at 2:00");
    }

    @Test
    void aScenarioHasItsOwnSituationsAndOrder() {
        project.apply("scenario", new Edit.Add(Table.SCENARIOS, Scenario.of("Fire"), Edit.Add.LAST));
        project.activate("Fire");
        situations.add();
        situations.move(-1);
        values.add(NewValue.Kind.DEMAND);
        assertThat(listed()).containsExactly("2 1:00", "1 0:00");
        assertThat(values.rows()).hasSize(1);
        project.activate(null);
        assertThat(listed()).containsExactly("1 0:00");
    }
}
