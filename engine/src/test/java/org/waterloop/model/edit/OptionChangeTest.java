package org.waterloop.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.hydraulics.law.EquivalentRoughness;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Units;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.Simulation;

class OptionChangeTest {
    /** With a diameter of 200 mm, this demand flows at 1 m/s. */
    private static final Model MAIN = Model.builder()
            .add(Reservoir.of("R", 50))
            .add(Junction.of("J", 0, Demand.of(Math.PI * 0.01)))
            .add(Pipe.of("P", "R", "J", 1000, 0.2, 0.0005))
            .set(Options.STOP, Duration.ZERO)
            .build();

    @Test
    void aRoughnessKeepsItsNumberUnderAnotherFormula() {
        Model changed = change(MAIN, Options.HEAD_LOSS_FORMULA, HeadLossFormula.CHEZY_MANNING);

        assertThat(roughness(changed)).isCloseTo(0.5, within(1e-12));
        assertThat(roughness(change(MAIN, Options.HEAD_LOSS_FORMULA, HeadLossFormula.SWAMEE_JAIN)))
                .isEqualTo(0.0005);
    }

    /** Colebrook-White gives f = 0.0259 and so 6.60 m/km; C and n follow from the textbook formulas. */
    @Test
    void convertedRoughnessesLoseTheSameHead() {
        Model hazen = EquivalentRoughness.convert(MAIN, HeadLossFormula.HAZEN_WILLIAMS)
                .applyTo(MAIN);
        Model manning = EquivalentRoughness.convert(hazen, HeadLossFormula.CHEZY_MANNING)
                .applyTo(hazen);
        Model back = EquivalentRoughness.convert(manning, HeadLossFormula.COLEBROOK_WHITE)
                .applyTo(manning);

        assertThat(roughness(hazen)).isCloseTo(117, within(1.0));
        assertThat(roughness(manning)).isCloseTo(0.0110, within(0.00015));
        for (Model model : List.of(MAIN, hazen, manning, back)) {
            assertThat(50
                            - Simulation.of(model)
                                    .run()
                                    .node("J")
                                    .at(Duration.ZERO)
                                    .pressure())
                    .isCloseTo(6.6, withinPercentage(2));
        }
    }

    @Test
    void usUnitsBringPsiAndLeaveTheNetworkAsItIs() {
        Model changed = change(MAIN, Options.FLOW_UNIT, FlowUnit.GPM);

        assertThat(changed.options().get(Options.PRESSURE_UNIT)).isEqualTo(PressureUnit.PSI);
        assertThat(changed.links()).isEqualTo(MAIN.links());
        assertThat(change(MAIN.with(Options.PRESSURE_UNIT, PressureUnit.BAR), Options.FLOW_UNIT, FlowUnit.GPM)
                        .options()
                        .get(Options.PRESSURE_UNIT))
                .isEqualTo(PressureUnit.BAR);
    }

    @Test
    void emittersAndWallCoefficientsKeepTheirNumbersInUsUnits() {
        Model us = MAIN.with(Options.FLOW_UNIT, FlowUnit.GPM);
        Units units = Units.of(us.options());
        us = us.with(Junction.of("J", 0).withEmitter(units.toModel(Dimension.EMITTER, 3)))
                .with(Options.WALL_COEFFICIENT, units.toModel(Dimension.WALL_COEFFICIENT, -2));

        Model changed = change(change(us, Options.EMITTER_EXPONENT, 1.2), Options.WALL_ORDER, 0);

        Units after = Units.of(changed.options());
        assertThat(after.fromModel(
                        Dimension.EMITTER,
                        NodeFields.EMITTER.number(changed.nodes().get("J"))))
                .isCloseTo(3, within(1e-9));
        assertThat(after.fromModel(Dimension.WALL_COEFFICIENT, changed.options().get(Options.WALL_COEFFICIENT)))
                .isCloseTo(-2, within(1e-9));
    }

    @Test
    void aBatchThatSetsOneElementSeveralTimesIsUndoneExactly() {
        ElementId junction = ElementId.node("J");
        Edit batch = new Edit.Batch(List.of(
                new Edit.SetField<>(junction, NodeFields.ELEVATION, 3.0),
                new Edit.SetField<>(junction, DemandFields.of(1).average(), 0.5),
                new Edit.SetField<>(junction, DemandFields.of(1).group(), "farms"),
                new Edit.SetField<>(junction, DemandFields.of(0).average(), null),
                new Edit.SetField<>(junction, NodeFields.X, 7.0),
                new Edit.SetField<>(junction, NodeFields.ELEVATION, 4.0)));

        Model changed = batch.applyTo(MAIN);

        assertThat(changed.nodes().get("J"))
                .isEqualTo(
                        Junction.of("J", 4, Demand.of(0.5).withGroup("farms")).withPosition(new Point(7, 0)));
        assertThat(batch.inverseIn(MAIN).applyTo(changed)).isEqualTo(MAIN);
    }

    private static <V> Model change(Model model, Option<V> option, V value) {
        return OptionChange.of(model, option, value).applyTo(model);
    }

    private static double roughness(Model model) {
        return LinkFields.ROUGHNESS.number(model.links().get("P"));
    }
}
