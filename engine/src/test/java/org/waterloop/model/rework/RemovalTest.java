package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waterloop.model.rework.Street.MODEL;
import static org.waterloop.model.rework.Street.REFERRED_TO;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Drawing;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Rule;
import org.waterloop.model.check.Validation;
import org.waterloop.model.rework.Removal.Effect;

class RemovalTest {
    @Test
    void whatRefersToARemovedNodeIsRemovedOrMendedAndCounted() {
        Removal removal = Removal.of(REFERRED_TO, List.of(ElementId.node("C")));
        Model model = removal.edit().applyTo(REFERRED_TO);

        assertThat(removal.counts())
                .isEqualTo(Map.of(
                        Effect.NODE_REMOVED, 1,
                        Effect.LINK_REMOVED, 1,
                        Effect.CONTROL_REMOVED, 1,
                        Effect.RULE_REMOVED, 2,
                        Effect.RULE_SHORTENED, 1,
                        Effect.LABEL_LOOSENED, 1,
                        Effect.REPORT_ENTRY_REMOVED, 2,
                        Effect.TRACE_ENDED, 1));
        assertThat(model.rules()).extracting(Rule::conditions).containsExactly(List.of(List.of(Street.low("A"))));
        assertThat(model.drawing().labels()).containsExactly(new Drawing.Label(new Point(5, 305), "School", null));
        assertThat(model.options().get(Options.QUALITY)).isEqualTo(QualityKind.NONE);
        assertThat(Validation.of(model)).noneMatch(Problem::isError);
    }

    @Test
    void ofTheNodesThatLoseTheirLastLinkOnlyBareJunctionsGo() {
        Model model = Removal.of(MODEL, List.of(ElementId.link("RA"), ElementId.link("AB"), ElementId.link("BC")))
                .edit()
                .applyTo(MODEL);

        assertThat(model.nodes()).extracting(Node::id).containsExactly("R", "B");
    }

    @Test
    void aHydrantTakesItsOutletAlong() {
        Addition hydrant = Construction.hydrant(MODEL, Street.TEMPLATE, Street.at("A"), new Point(410, 10));
        Model with = hydrant.edit().applyTo(MODEL);

        Model without = Removal.of(with, List.of(hydrant.element())).edit().applyTo(with);

        assertThat(without.nodes()).isEqualTo(MODEL.nodes());
    }
}
