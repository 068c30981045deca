package org.waterloop.desktop.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.model.Options;
import org.waterloop.model.field.LinkFields;

class OptionPagesTest extends StreetFixture {
    @Test
    void everyOptionIsOnAPage() {
        assertThat(slots().map(Slot::key))
                .doesNotHaveDuplicates()
                .containsAll(Options.all().stream()
                        .filter(option -> !option.equals(Options.REPORT_CONTENT))
                        .map(option -> "option_" + option.key())
                        .toList());
    }

    @Test
    void anotherFormulaAsksAboutTheRoughnesses() {
        Input<?> formula = input("option_head_loss_formula");
        formula.enter("Colebrook white");
        assertThat(project.history().getValue().unsavedEdits()).isZero();

        dialogs.answer = "Keep the Numbers";
        formula.enter("Colebrook white");
        assertThat(LinkFields.ROUGHNESS.number(model().links().get("p1"))).isCloseTo(0.130, within(1e-12));

        project.undo();
        formula.refresh();
        dialogs.answer = "Convert";
        formula.enter("Colebrook white");
        // C = 130 loses 3.39 m/km in 300 mm at 1 m/s: f = 0.0200, for which the Moody chart has k/D = 0.0008.
        assertThat(LinkFields.ROUGHNESS.number(model().links().get("p1"))).isCloseTo(0.00025, within(0.00003));

        formula.enter("Swamee jain");
        assertThat(dialogs.questions).hasSize(3);
    }

    @Test
    void anOpenStepShowsWhatCountsAndATraceAsksForItsNode() {
        input("option_quality_step").enter("");
        input("option_quality").enter("Trace");

        assertThat(input("option_quality_step").prompt()).isEqualTo("0:06");
        assertThat(input("option_trace_node").caution().getValue()).contains("needs the node");
    }

    @Test
    void anOptionThatOnlyAleidUsesSaysSoAndIsKept() {
        input("option_" + Options.SEGMENTS.key()).enter("300");

        assertThat(model().options().get(Options.SEGMENTS)).isEqualTo(300);
        assertThat(slots().map(Slot::label)).contains("Maximum segments (only ALEID uses this)");
    }

    @Test
    void theReportTakesOnlyNodesThatExist() {
        Input<?> nodes = input("options_report_nodes");
        nodes.enter("n2\nn3");
        assertThat(nodes.refusal().getValue()).contains("n3");

        nodes.enter("n2\nR\n");
        assertThat(model().options().get(Options.REPORT_CONTENT).nodes()).containsExactly("n2", "R");
    }

    private Stream<Slot<?>> slots() {
        return new OptionPages(project, dialogs)
                .all().stream().flatMap(page -> page.lines().stream()).map(Page.Line::slot);
    }

    private Input<?> input(String key) {
        return new Input<>(
                slots().filter(slot -> slot.key().equals(key)).findFirst().orElseThrow(), project);
    }
}
