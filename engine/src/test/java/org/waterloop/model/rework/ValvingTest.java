package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waterloop.model.IsolationValve.End.END;
import static org.waterloop.model.IsolationValve.End.START;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;

class ValvingTest {
    private static final Model MODEL = Street.MODEL.withAll(
            Table.ISOLATION_VALVES, List.of(IsolationValve.of("V1", "BC", START), IsolationValve.of("V2", "BC", END)));

    private static List<String> valvesAfter(Edit edit) {
        Model changed = edit.applyTo(MODEL);
        assertThat(edit.inverseIn(MODEL).applyTo(changed)).isEqualTo(MODEL);
        return changed.isolationValves().stream()
                .map(valve -> valve.id() + " " + valve.link() + " "
                        + valve.end().nodeOf(changed.links().get(valve.link())))
                .toList();
    }

    @Test
    void valvesStayAtTheirNodesWhenTheirLinkIsSplitReversedOrRenamed() {
        assertThat(valvesAfter(Construction.node(MODEL, Street.TEMPLATE, NodeKind.JUNCTION, Street.on("BC", 100, 300))
                        .edit()))
                .containsExactly("V1 BC B", "V2 L1 C");
        assertThat(valvesAfter(Construction.link(
                                MODEL,
                                Street.TEMPLATE,
                                LinkKind.PUMP,
                                Street.on("BC", 100, 300),
                                List.of(),
                                Street.on("BC", 200, 300))
                        .edit()))
                .containsExactly("V1 BC B", "V2 L1 C");
        assertThat(valvesAfter(Reshaping.reverse(MODEL, List.of(ElementId.link("BC")))))
                .containsExactly("V1 BC B", "V2 BC C");
        assertThat(valvesAfter(new Edit.Rename(ElementId.link("BC"), "Main")))
                .containsExactly("V1 Main B", "V2 Main C");
    }

    @Test
    void valvesGoWithTheirLink() {
        Removal removal = Removal.of(MODEL, List.of(ElementId.node("C")));
        assertThat(valvesAfter(removal.edit())).isEmpty();
        assertThat(removal.counts()).containsEntry(Removal.Effect.ISOLATION_VALVE_REMOVED, 2);
    }

    @Test
    void aMergedValveTakesOverANameOrASeat() {
        assertThat(valvesAfter(Valving.merge(
                        MODEL, List.of(IsolationValve.of("V1", "AB", START), IsolationValve.of("new", "BC", END)))))
                .containsExactly("V1 AB A", "new BC C");
    }

    @Test
    void aValveWithoutItsLinkStopsNoRun() {
        assertThat(Validation.of(MODEL.with(Table.ISOLATION_VALVES, IsolationValve.of("V3", "gone", END))))
                .map(Problem::toString)
                .containsExactly("warning: isolation valve V3 does not count, since its link gone does not exist");
    }
}
