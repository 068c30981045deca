package org.waterloop.desktop.legend;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.map.UnseenMap;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Table;
import org.waterloop.model.field.LinkFields;

class LegendEditorTest extends StreetFixture {
    private final ColourCoding colours =
            UnseenMap.of(outcome.situation(), selection).colours();
    private LegendEditor editor;

    @BeforeEach
    void openEditor() {
        editor = new LegendEditor(colours, Table.NODES, Palette.LIGHT);
    }

    @Test
    void limitsAreSetByHandOrByStartAndStep() {
        editor.setLimits(List.of("1", "2", "4"));
        editor.setClassCount(6);
        assertThat(editor.scale().limits()).containsExactly(1.0, 2.0, 4.0, 6.0, 8.0);
        editor.setClassCount(4);
        editor.setSteps("0.1", "0.1");
        assertThat(editor.scale().limits()).containsExactly(0.1, 0.2, 0.3);
    }

    @Test
    void limitsOutOfOrderLeaveTheMapAsItWas() {
        editor.setLimits(List.of("10", "20"));
        editor.setLimits(List.of("30", "20"));
        assertThat(editor.error().getValue()).isEqualTo("Each limit must be higher than the one before it");
        assertThat(editor.scale().limits()).containsExactly(10.0, 20.0);
    }

    @Test
    void quantilesPutAsManyInEachClass() {
        colours.choose(Table.LINKS, new Basis.By(new Measure.Input(Table.LINKS, LinkFields.LENGTH)));
        openEditor();
        editor.turnTo(Table.LINKS);
        editor.setClassCount(3);
        editor.useQuantiles();
        // Of 300, 400 and 400 m, the two that are equal cannot be parted.
        assertThat(editor.scale().limits()).containsExactly(400.0);
    }

    @Test
    void aGradientRunsBetweenTheOuterColoursAndStandardUndoesAll() {
        editor.setClassCount(3);
        editor.setColour(0, new Color(0, 0, 200));
        editor.setColour(2, new Color(100, 0, 0));
        editor.useGradient();
        assertThat(editor.scale().colours().get(1)).isEqualTo(new Color(50, 0, 100));
        editor.useStandardScale();
        editor.useStandardColours();
        assertThat(colours.scheme().classes()).isEmpty();
    }

    @Test
    void eachQuantityRemembersItsLegend() {
        calculate();
        editor.setLimits(List.of("7"));
        openEditor();
        editor.setLimits(List.of("33"));
        assertThat(editor.title(Table.NODES)).isEqualTo("Nodes: Pressure (m)");
        colours.choose(Table.NODES, new Basis.By(Measures.GROUND_LEVEL));
        openEditor();
        assertThat(editor.scale().limits()).containsExactly(7.0);
    }

    @Test
    void rulesAreCountedReorderedAndHeldBackWhileWrong() {
        calculate();
        RuleList rules = new RuleList(colours);
        RuleRow wide = rules.add();
        wide.filter.set("pressure < 40 and n");
        assertThat(wide.verdict().getValue().text()).isEqualTo("2 nodes");
        RuleRow narrow = rules.add();
        narrow.filter.set("pressure <");
        assertThat(rules.valid().getValue()).isFalse();
        narrow.filter.set("pressure < 30");
        rules.move(narrow, -1);
        assertThat(colours.scheme().rules())
                .extracting(rule -> rule.filter(Wording.ENGLISH, colours.situation()))
                .containsExactly("Pressure < 30 m", "Pressure < 40 m and n");
    }
}
