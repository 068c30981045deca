package org.waterloop.formats.companion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Action;
import org.waterloop.model.Curve;
import org.waterloop.model.Drawing;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;

class CompanionTest {
    private static final String WLX = "DORP.WLX";

    /** Files like this are on users' disks: it must go on being read, whatever becomes of the model's records. */
    private static final String VERSION_1 = """
            WATERLOOP 1
            option settings_are_heads true
            option rule_step 0:05
            nodes "Kerk" emitter 0.002
            nodes "Kerk" note "first\\n\\u0022second\\u0022"
            links "L2" vertices ( 1 2 3.5 4 )
            links "REDUC" valve_status CLOSED over ACTIVE
            links "BK2" whole Hydrant( id "BK2" route Route( from "Kerk" to "LUCHT" vertices ( ) ) curve "1" status CLOSED \
            remarks Remarks( comment "" tag "red" note "" ) )
            efficiency_curves "E" whole Curve( id "E" shape Polyline( points ( 0.05 0.8 ) ) remarks Remarks( comment "" tag "" note "" ) )
            order pump_curves ( "6" "5" )
            control 2 Control( action SetStatus( link "L2" status CLOSED ) trigger AtClockTime( timeOfDay 22:30 ) enabled false comment "" )
            rule 1 Rule( id "r" conditions ( ( OfNode( node "TOREN" variable LEVEL relation BELOW value 31 ) ) ) \
            actions ( SetSetting( link "POMP" setting 1.1 ) ) otherwise ( ) priority 0 enabled true )
            label 1 Label( position 5 6 text "Works" anchor none )
            """;

    private Sample village;

    @BeforeEach
    void copyTheVillage(@TempDir Path folder) {
        village =
                Sample.copy(Sample.VILLAGE, folder).replace("DORP.BAS", "[SURVEY]\r\nkept for another program\r\n", "");
    }

    @Test
    void readsVersionOne() {
        Model model = village.write(WLX, VERSION_1).model();
        assertThat(village.problems()).isEmpty();
        assertThat(model.options().get(Options.SETTINGS_ARE_HEADS)).isTrue();
        assertThat(model.options().get(Options.RULE_STEP)).hasMinutes(5);
        assertThat(((Junction) model.nodes().get("Kerk")).emitter()).isEqualTo(0.002);
        assertThat(model.nodes().get("Kerk").remarks().note()).isEqualTo("first\n\"second\"");
        assertThat(model.links().get("L2").route().vertices()).containsExactly(new Point(1, 2), new Point(3.5, 4));
        assertThat(model.links().get("REDUC").status()).isEqualTo(LinkStatus.CLOSED);
        assertThat(model.links().get("BK2").remarks().tag()).isEqualTo("red");
        assertThat(model.all(Table.EFFICIENCY_CURVES)).containsExactly(Curve.through("E", new Point(0.05, 0.8)));
        assertThat(model.all(Table.PUMP_CURVES)).extracting(Curve::id).containsExactly("6", "5");
        assertThat(model.controls().get(1).trigger()).isEqualTo(new Trigger.AtClockTime(Duration.ofMinutes(1350)));
        assertThat(model.rules().get(0).actions()).containsExactly(new Action.SetSetting("POMP", 1.1));
        assertThat(model.drawing().labels()).containsExactly(new Drawing.Label(new Point(5, 6), "Works", null));
    }

    @Test
    void holdsOnlyWhatTheFormatCannotSay() {
        assertThat(village.save(new Edit.SetField<>(ElementId.link("L2"), Fields.TAG, "PVC")))
                .hasSize(4)
                .startsWith(WLX, "+WATERLOOP 1")
                .endsWith("+links \"L2\" tag \"PVC\"");
        assertThat(village.read().files()).contains(village.file().resolveSibling(WLX));
        assertThat(village.save(new Edit.SetField<>(ElementId.link("L2"), LinkFields.LENGTH, 9.0)))
                .doesNotContain(WLX);
    }

    @Test
    void aNewerVersionIsNeitherReadNorOverwritten() {
        Project project = village.write(WLX, "WATERLOOP 2\n").read();
        String message =
                "DORP.WLX:1: this file has version 2, and this Waterloop reads up to version 1; use a newer Waterloop";
        assertThat(village.problems()).containsExactly(message);
        assertThatThrownBy(() -> project.changes(project.model().with(Options.ACCURATE, true)))
                .hasMessage(message);
    }

    @Test
    void aChangeByAnotherProgramWinsAndTheOldLineIsKeptAsAComment() {
        village.save(model -> model.with(Options.FLOW_UNIT, FlowUnit.LPS));
        village.replace("DORP.STF", "HEADLOSS D-W2", "UNITS GPM");
        assertThat(village.model().options().get(Options.FLOW_UNIT)).isEqualTo(FlowUnit.GPM);
        assertThat(village.problems())
                .containsExactly(
                        "DORP.WLX:3: warning: this line is not used, since what it replaces was changed in the project's other files");
        assertThat(village.save(model -> model.with(Options.TRIALS, 50)))
                .contains("+; not used: option flow_unit LPS over CMH");
        assertThat(village.problems()).isEmpty();
    }

    @Test
    void aDamagedLineIsAnErrorWithItsWord() {
        assertThat(village.write(WLX, "WATERLOOP 1\nnodes \"Kerk\" emitter much\nlinks \"Gone\" tag \"x\"")
                        .problems())
                .containsExactly(
                        "DORP.WLX:2: expected a number, not much",
                        "DORP.WLX:3: warning: link Gone does not exist, so the line is not used");
    }
}
