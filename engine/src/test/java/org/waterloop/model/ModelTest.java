package org.waterloop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.References;

class ModelTest {
    private static final Model MODEL = Model.builder()
            .add(Reservoir.of("source", 40))
            .add(Junction.of("a", 2, Demand.of(0.01).withPattern("day")))
            .add(Pipe.of("main", "source", "a", 100, 0.2, 1e-4))
            .add(Table.PATTERNS, Pattern.of("day", 1, 2))
            .set(Options.TRACE_NODE, "a")
            .add(Control.of(
                    new Action.SetStatus("main", LinkStatus.CLOSED), new Trigger.Pressure("a", Trigger.Side.ABOVE, 50)))
            .build();

    @Test
    void aValueOutOfBoundsIsRefusedInTheUsersUnit() {
        assertThatThrownBy(() -> new Edit.SetField<>(ElementId.link("main"), LinkFields.DIAMETER, -0.11).applyTo(MODEL))
                .hasMessage("Diameter must be more than 0, not -110");
        assertThatThrownBy(() -> new Edit.SetField<>(ElementId.link("main"), LinkFields.TO, "b").applyTo(MODEL))
                .hasMessage("End node names node b, which does not exist");
    }

    @Test
    void aRenameFollowsEveryReferenceAndCanBeUndone() {
        Edit rename = new Edit.Rename(ElementId.node("a"), "b");
        Model renamed = rename.applyTo(MODEL);
        assertThat(References.in(renamed)).contains(ElementId.node("b")).doesNotContain(ElementId.node("a"));
        assertThat(Validation.of(renamed)).isEmpty();
        assertThat(rename.inverseIn(MODEL).applyTo(renamed)).isEqualTo(MODEL);
    }

    @Test
    void theAverageAddsAndRemovesACategory() {
        Model two = new Edit.SetField<>(ElementId.node("a"), DemandFields.of(1).average(), 0.5).applyTo(MODEL);
        Model one = new Edit.SetField<>(ElementId.node("a"), DemandFields.of(0).average(), null).applyTo(two);
        assertThat(((Junction) one.nodes().get("a")).demands()).containsExactly(Demand.of(0.5));
    }

    @Test
    void everyFieldHasAKeyOfItsOwn() {
        assertThat(Fields.all()).extracting(Field::key).doesNotHaveDuplicates();
        assertThat(Fields.withKey("demand_3_growth"))
                .contains(DemandFields.of(2).growth());
    }

    @Test
    void validationListsAllFaultsWithTheirElements() {
        Model broken = MODEL.with(Pipe.of("loop", "a", "a", -1, 0.1, 0))
                .with(Tank.of("tower", 0, new TankLevels(9, 0, 5), TankShape.cylinder(3)))
                .with(Valve.of("valve", "a", "source", ValveType.PRV, 0.1, 20));
        assertThat(Validation.of(broken))
                .extracting(problem -> problem.element().name())
                .containsExactlyInAnyOrder("loop", "loop", "tower", "valve");
    }

    @Test
    void unitsFollowTheFlowUnit() {
        Units american = Units.of(
                Options.defaults().with(Options.FLOW_UNIT, FlowUnit.GPM).with(Options.PRESSURE_UNIT, PressureUnit.PSI));
        assertThat(american.fromModel(Dimension.FLOW, 0.028316846592)).isCloseTo(448.831, within(1e-3));
        assertThat(american.fromModel(Dimension.PRESSURE, 30.48)).isCloseTo(43.33, within(1e-9));
        assertThat(american.toModel(Dimension.DIAMETER, 12)).isCloseTo(0.3048, within(1e-12));
    }

    @Test
    void bracesInANameStayText() {
        assertThat(Message.of("{0} and {1}", "{1}", 2.5).text()).isEqualTo("{1} and 2.5");
    }
}
