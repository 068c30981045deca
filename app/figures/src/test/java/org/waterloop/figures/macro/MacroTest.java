package org.waterloop.figures.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.figures.Street;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.Mutations;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Table;
import org.waterloop.simulation.LinkQuantity;

class MacroTest {
    /** Never change this text: it stands for the macros that users have saved. */
    private static final String VERSION_1 = """
            WATERLOOP MACRO 1
            screen output
            colour nodes pressure
            colour links flow
            legend nodes pressure m 20 30.48 #c2410c #f0a128 #1b3f91
            legend links flow m³/h 36
            rule nodes #e5173f 9 "pressure < 26 m and B"
            rule links #00ff00 0 "status = Closed and tag = a;b"
            show_legend no
            place links 1 0.25
            labels nodes name pressure
            labels links
            selected_labels nodes
            selected_labels links velocity
            zero_labels no
            arrows yes
            node_size large
            thickness extra_thick
            width_by_diameter no
            background black
            highlight square
            symbols no
            contour no
            overview yes
            isolines head 3.048 m
            major_isolines 5
            aspect 1.5
            zoom 100 -50 500 250
            end
            """;

    private final Macro macro = Macro.parse("a.MCO", VERSION_1);

    @Test
    void version1IsReadAndWrittenAgainAsItWas() {
        assertThat(macro.colours().choice().links()).isEqualTo(new Basis.By(Measures.FLOW));
        assertThat(macro.colours().classes().get(0).limits()).containsExactly(20.0, 30.48);
        assertThat(macro.options().nodeLabels()).containsExactly("name", "pressure");
        assertThat(macro.options().aspect()).isEqualTo(1.5);
        assertThat(macro.zoom()).contains(new Extent(100, -50, 500, 250));
        assertThat(macro.text()).isEqualTo(VERSION_1);
    }

    @Test
    void aMacroCanShowSomeOfTheLegends() {
        String text = VERSION_1.replace("show_legend no", "show_legend links rules");

        Macro some = Macro.parse("a.MCO", text);

        assertThat(some.colours().layout().hidden()).containsExactly(LegendLayout.Card.NODES);
        assertThat(some.text()).isEqualTo(text);
    }

    @Test
    void aMacroThatNotepadSavedReadsTheSame(@TempDir Path folder) throws IOException {
        String text = "; mine\n\n"
                + VERSION_1
                        .replace("30.48", "30,48")
                        .replace("status =", "status\u00a0=")
                        .replace("arrows yes", "Arrows\tYES ; on");
        Path file = Files.writeString(folder.resolve("a.mco"), text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(Macro.read(file)).isEqualTo(macro);
    }

    @Test
    void valuesKeepTheirMeaningInOtherUnits() {
        Model street = Street.model();
        Situation feet = Street.calculated(street.withOptions(
                street.options().with(Options.FLOW_UNIT, FlowUnit.CFS).with(Options.PRESSURE_UNIT, PressureUnit.FOOT)));
        Colouring colouring = macro.colouring(feet);
        assertThat(colouring
                        .scale(Table.NODES, Palette.LIGHT)
                        .orElseThrow()
                        .limits()
                        .get(1))
                .isCloseTo(100, within(1e-6));
        // 36 m³/h is 10 l/s, and a cubic foot is 28.3168 l.
        assertThat(colouring
                        .scale(Table.LINKS, Palette.LIGHT)
                        .orElseThrow()
                        .limits()
                        .get(0))
                .isCloseTo(0.35315, within(1e-4));
        assertThat(macro.optionsFor(feet).isolineInterval()).isCloseTo(10, within(1e-9));
        // B has 25 m, which is 82 ft.
        assertThat(colouring.marks(feet, 2)).isTrue();
    }

    @Test
    void whatAModelLacksIsNamedAndTheRestApplies() {
        Macro other = Macro.parse("a.MCO", """
                WATERLOOP MACRO 1
                colour nodes quality
                colour links velocity
                rule nodes #ff0000 0 quality > 48 h
                zoom 9000 9000 9100 9100
                end""");
        Situation situation = Street.calculated(Street.model());
        assertThat(other.lacking(situation, new NetworkShape(situation.model()), Wording.ENGLISH))
                .extracting(problem -> problem.message().text())
                .containsExactly(
                        "there are no values of Quality to colour by",
                        "there are no values for the rule “Quality > 48 h”",
                        "the zoomed area lies outside this network, so all of it is shown");
        assertThat(other.colouring(situation).choice().measures())
                .containsExactly(Measures.PRESSURE, Measures.of(LinkQuantity.VELOCITY));
    }

    @Test
    void aFileFromAleidOrFromANewerVersionIsRefused() {
        assertThatThrownBy(() -> Macro.parse("OLD.MCO", "\u0001\u0000 3 2 0\n"))
                .hasMessageContainingAll("OLD.MCO:1: ", "ALEID");
        assertThatThrownBy(() -> Macro.parse("a.MCO", "")).hasMessageContaining("not a Waterloop macro");
        assertThatThrownBy(() -> Macro.parse("a.MCO", "WATERLOOP MACRO 2\nend"))
                .hasMessageStartingWith("a.MCO:1: this macro has version 2");
    }

    @Test
    void eachBadLineIsNamed() {
        assertThatThrownBy(() -> Macro.parse("a.MCO", """
                WATERLOOP MACRO 1
                colour nodes presure
                legend nodes pressure m 30 20
                legend nodes pressure 20 30
                rule nodes red 1 pressure < 20
                rule nodes #ff0000 1 pressure < low
                aspect 0
                arrows yes please
                zoom 1 2 3
                colours nodes head
                """)).hasMessage("""
                a.MCO:2: there is no quantity “presure”
                a.MCO:3: each limit must be higher than the one before it
                a.MCO:4: the unit is missing before “20”
                a.MCO:5: “red” is not a colour such as #d1242f
                a.MCO:6: “low” is not a number
                a.MCO:7: “0” is not from 0.1 to 10
                a.MCO:8: “please” does not belong here
                a.MCO:9: something is missing after “3”
                a.MCO:10: a macro has no setting “colours”
                a.MCO:10: the macro stops before its last line, “end”""");
    }

    @Test
    void aDamagedMacroIsRefusedOrCanBeUsed() {
        Situation situation = Street.calculated(Street.model());
        Mutations.ofText(VERSION_1, 300, text -> {
            Macro read = Macro.parse("a.MCO", text);
            read.optionsFor(situation);
            read.colouring(situation).scale(Table.NODES, Palette.LIGHT);
            read.colouring(situation).scale(Table.LINKS, Palette.LIGHT);
            assertDoesNotThrow(() -> Macro.parse("again.MCO", read.text()));
        });
    }
}
