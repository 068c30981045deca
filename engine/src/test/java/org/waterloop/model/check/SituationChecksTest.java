package org.waterloop.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.ElementId;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.edit.OptionChange;
import org.waterloop.model.edit.SituationEdits;
import org.waterloop.model.rework.Refitting;
import org.waterloop.model.rework.Removal;
import org.waterloop.simulation.Networks;

class SituationChecksTest {
    private static final Rule RULE = new Rule(
            "night",
            List.of(List.of(new Premise.OfSystem(Premise.SystemVariable.TIME, Premise.Relation.ABOVE, 0))),
            List.of(new Action.SetStatus("a-b", LinkStatus.CLOSED)),
            List.of(),
            0,
            true);

    private static Model with(NewValue... values) {
        return Networks.fedAt(50)
                .add(Networks.junction("a", 1))
                .add(Networks.junction("b", 1))
                .add(Networks.pipe("source", "a"))
                .add(Networks.pipe("a", "b"))
                .add(RULE)
                .add(Table.SITUATIONS, ChangeSituation.of("fire", null, values))
                .build();
    }

    private static List<NewValue> valuesOf(Model model) {
        return model.all(Table.SITUATIONS).get("fire").values();
    }

    @Test
    void eachFaultNamesItsSituationAndChange() {
        Model model = with(
                new NewValue(Kind.DEMAND, "source", 1),
                NewValue.of(Kind.CLOSE, "lost"),
                new NewValue(Kind.DIAMETER, "a-b", -0.1),
                NewValue.of(Kind.RULE_ON, "day"),
                new NewValue(Kind.SPEED, "a-b", 1),
                new NewValue(Kind.GROUP_FACTOR, "nobody", 2),
                new NewValue(Kind.HEAD, "source", Double.NaN));
        assertThat(Validation.of(model))
                .map(Problem::toString)
                .containsExactly(
                        "situation fire, change 1: node source is no junction, so it has no demand",
                        "situation fire, change 2: link lost does not exist",
                        "situation fire, change 3: the new value for a-b must be more than 0, not -100",
                        "situation fire, change 4: rule day does not exist",
                        "situation fire, change 5: link a-b is no pump, so it has no speed",
                        "warning: situation fire, change 6: no junction or demand is in group nobody",
                        "situation fire, change 7: the new value for source must be a number");
    }

    @Test
    void aRemovalTakesTheChangesOfAllThatGoes() {
        NewValue staying = new NewValue(Kind.DEMAND, "a", 1);
        Model model = with(
                new NewValue(Kind.DEMAND, "b", 1),
                staying,
                NewValue.of(Kind.CLOSE, "a-b"),
                NewValue.of(Kind.RULE_OFF, "night"));
        Removal removal = Removal.of(model, List.of(ElementId.node("b")));
        assertThat(valuesOf(removal.edit().applyTo(model))).containsExactly(staying);
        assertThat(removal.counts()).containsEntry(Removal.Effect.SITUATION_SHORTENED, 1);
    }

    @Test
    void anotherKindLosesTheChangesThatItCannotTake() {
        Model model = with(new NewValue(Kind.LENGTH, "a-b", 5), NewValue.of(Kind.CLOSE, "a-b"));
        Model recast = model.with(Valve.of("a-b", "a", "b", ValveType.TCV, 0.1, 1));
        assertThat(valuesOf(Refitting.of(model, recast).edit().applyTo(recast)))
                .containsExactly(NewValue.of(Kind.CLOSE, "a-b"));
    }

    @Test
    void aRenamedRuleIsFollowedAndALostOneIsTold() {
        Model model = with(NewValue.of(Kind.RULE_OFF, "night"));
        assertThat(valuesOf(SituationEdits.settingRules(
                                model, List.of(RULE.withId("late").withPriority(2)))
                        .applyTo(model)))
                .containsExactly(NewValue.of(Kind.RULE_OFF, "late"));
        assertThat(Validation.of(SituationEdits.settingRules(model, List.of()).applyTo(model))
                        .toString())
                .contains("rule night does not exist");
    }

    @Test
    void aRoughnessKeepsItsNumberUnderAnotherFormula() {
        Model model = with(new NewValue(Kind.ROUGHNESS, "a-b", 120));
        Model changed = OptionChange.of(model, Options.HEAD_LOSS_FORMULA, HeadLossFormula.COLEBROOK_WHITE)
                .applyTo(model);
        assertThat(valuesOf(changed).get(0).value()).isCloseTo(0.12, within(1e-12));
    }
}
