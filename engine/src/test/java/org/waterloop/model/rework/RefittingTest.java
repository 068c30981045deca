package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.Validation;
import org.waterloop.model.field.ElementKind;

class RefittingTest {
    private static final Trigger LOW = new Trigger.Pressure("C", Trigger.Side.BELOW, 5);
    private static final Action OPEN = new Action.SetStatus("AB", LinkStatus.OPEN);

    private static Model recast(Model model, ElementId id, ElementKind kind) {
        return Recasting.of(model, List.of(id), kind).applyTo(model);
    }

    private static List<Control> controls(Action... actions) {
        return Stream.of(actions).map(action -> Control.of(action, LOW)).toList();
    }

    private static Rule rule(String name, Premise... choices) {
        return new Rule(name, List.of(List.of(choices)), List.of(Street.close("RA")), List.of(), 0, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PIPE", "VALVE"})
    void theSpeedsOfAPumpBecomeOpenAndClosed(ElementKind kind) {
        Model before = recast(Street.MODEL, ElementId.link("AB"), ElementKind.PUMP)
                .withControls(
                        controls(new Action.SetSetting("AB", 0.8), new Action.SetSetting("AB", 0), Street.close("AB")));
        Model after = recast(before, ElementId.link("AB"), kind);

        Refitting refitting = Refitting.of(before, after);

        assertThat(refitting.count()).isEqualTo(2);
        assertThat(refitting.edit().applyTo(after).controls())
                .isEqualTo(controls(OPEN, Street.close("AB"), Street.close("AB")));
    }

    @Test
    void aValveThatBecomesAPipeIsOpenWhereItRegulated() {
        Model before = recast(Street.MODEL, ElementId.link("AB"), ElementKind.VALVE)
                .withControls(controls(new Action.SetSetting("AB", 0), new Action.SetStatus("AB", LinkStatus.ACTIVE)))
                .withRules(List.of(rule("active", new Premise.OfStatus("AB", false, LinkStatus.ACTIVE))));
        Model after = recast(before, ElementId.link("AB"), ElementKind.PIPE);

        Model fitted = Refitting.of(before, after).edit().applyTo(after);

        assertThat(fitted.controls()).isEqualTo(controls(OPEN, OPEN));
        assertThat(fitted.rules()).isEmpty();
        assertThat(Validation.of(fitted)).isEmpty();
    }

    @Test
    void whatOnlyATankHasGoesWithIt() {
        Premise filling = new Premise.OfNode("C", Premise.NodeVariable.FILL_TIME, Premise.Relation.BELOW, 60);
        Model before = recast(Street.MODEL, ElementId.node("C"), ElementKind.TANK)
                .withControls(controls(new Action.SetHead("C", 37), new Action.SetHead("R", 51)))
                .withRules(List.of(rule("only", filling), rule("either", filling, Street.low("C"))));
        Model after = before.with(Street.MODEL.nodes().get("C"));

        Refitting refitting = Refitting.of(before, after);

        assertThat(refitting.count()).isEqualTo(3);
        assertThat(refitting.edit().applyTo(after))
                .isEqualTo(after.withControls(controls(new Action.SetHead("R", 51)))
                        .withRules(List.of(rule("either", Street.low("C")))));
    }
}
