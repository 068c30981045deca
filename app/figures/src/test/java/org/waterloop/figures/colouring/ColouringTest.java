package org.waterloop.figures.colouring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Street;
import org.waterloop.figures.filter.Conditions;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.field.LinkFields;
import org.waterloop.simulation.NodeQuantity;

class ColouringTest {
    private static final Palette LIGHT = Palette.LIGHT;
    private static final int A = 1;
    private static final int B = 2;

    /** No water flows, so A has 45 m and B has 25 m. */
    private final Situation street = Street.calculated(Street.model());

    private ColourRule rule(Table<?> table, String filter, Color colour, double width) {
        return new ColourRule(table, Conditions.typed(filter, table, Wording.ENGLISH, street), colour, width);
    }

    private Colouring with(ColourRule... rules) {
        return new Colouring(ColourScheme.of(Choice.FOR_RESULTS).withRules(List.of(rules)), street);
    }

    @Test
    void aLaterRuleWinsButKeepsAWidthThatItDoesNotSet() {
        Colouring colouring = with(
                rule(Table.NODES, "pressure < 50", Color.ORANGE, 7), rule(Table.NODES, "press < 30", Color.RED, 0));
        assertThat(colouring.ofNode(street, A, LIGHT)).isEqualTo(Color.ORANGE);
        assertThat(colouring.ofNode(street, B, LIGHT)).isEqualTo(Color.RED);
        assertThat(colouring.width(Table.NODES, street, B, 3)).isEqualTo(7);
        assertThat(Legends.of(colouring, street, LIGHT, Wording.ENGLISH, true)
                        .get(LegendLayout.Card.RULES)
                        .entries())
                .extracting(Legend.Entry::text)
                .containsExactly("Pressure < 50 m", "Pressure < 30 m");
    }

    @Test
    void aLegendIsHiddenWithoutTheOthers() {
        LegendLayout layout = LegendLayout.STANDARD.withShown(LegendLayout.Card.NODES, false);
        Colouring colouring = new Colouring(ColourScheme.of(Choice.FOR_INPUT).withLayout(layout), street);

        assertThat(Legends.of(colouring, street, LIGHT, Wording.ENGLISH, true))
                .containsOnlyKeys(LegendLayout.Card.LINKS);
    }

    @Test
    void aRuleForLinksMustMeetAllItsConditions() {
        Colouring colouring = with(rule(Table.LINKS, "diam = 300 and status = open and from = a", Color.RED, 6));
        assertThat(colouring.width(Table.LINKS, street, 0, 2)).isEqualTo(2);
        assertThat(colouring.width(Table.LINKS, street, 1, 2)).isEqualTo(6);
        assertThat(colouring.ofLink(street, 1, A, B, LIGHT)).isEqualTo(Color.RED);
    }

    @Test
    void aFilterThatCannotBeUnderstoodSaysWhy() {
        assertThatThrownBy(() -> rule(Table.NODES, "pressure < 2 kg", Color.RED, 0))
                .hasMessage("“kg” is not a unit of Pressure");
        assertThatThrownBy(() -> rule(Table.NODES, "length > 1", Color.RED, 0)).hasMessage("nodes have no “length”");
        assertThatThrownBy(() -> rule(Table.LINKS, "status = ajar", Color.RED, 0))
                .hasMessage("“ajar” is not a status");
    }

    @Test
    void anAdjustedNodeFollowsTheHighestOfItsLinks() {
        Measure length = new Measure.Input(Table.LINKS, LinkFields.LENGTH);
        Colouring colouring = new Colouring(
                ColourScheme.of(new Choice(Basis.Without.ADJUSTED, new Basis.By(length)))
                        .withClasses(new Classes(length, "m", List.of(350.0), List.of(Color.BLUE, Color.RED))),
                street);
        assertThat(colouring.ofNode(street, A, LIGHT)).isEqualTo(Color.RED);
        assertThat(colouring.ofNode(street, B, LIGHT)).isEqualTo(Color.BLUE);
    }

    @Test
    void aLegendForAgeIsNotUsedForAChemical() {
        Measure quality = Measures.of(NodeQuantity.QUALITY);
        Classes hours = new Classes(quality, "h", List.of(24.0), List.of());
        Function<QualityKind, Situation> of = kind ->
                Situation.of(street.model().withOptions(street.model().options().with(Options.QUALITY, kind)));
        assertThat(hours.suits(quality, of.apply(QualityKind.AGE))).isTrue();
        assertThat(hours.suits(quality, of.apply(QualityKind.CHEMICAL))).isFalse();
    }

    @Test
    void standardColoursHaveAContrastOfThreeToOneOnADarkGround() {
        for (Table<?> table : List.of(Table.NODES, Table.LINKS)) {
            Measure measure = table.equals(Table.NODES) ? Measures.PRESSURE : Measures.FLOW;
            assertThat(Ramp.standard(measure, street, Ramp.isDark(Palette.DARK.ground()))
                            .pick(Classes.MOST))
                    .allMatch(colour -> luminance(colour) + 0.05 >= 3 * (luminance(Palette.DARK.ground()) + 0.05));
        }
    }

    /** As WCAG 2 defines it. */
    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = part -> Math.pow((part / 255 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
