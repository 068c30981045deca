package org.waterloop.formats.companion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Formats;
import org.waterloop.model.Action;
import org.waterloop.model.Change;
import org.waterloop.model.Control;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Variant;

class StoredScenarioTest {
    /** Never change this text: files like it are in users' hands. */
    private static final String VERSION_1 = "WATERLOOP 1\n" + """
            scenarios "all" whole Scenario( id "all" parent none changes ( \
            OfField( element ElementId( table links name "Main" ) field "diameter" value Decimal( value 0.3 ) ) \
            OfField( element ElementId( table links name "Main" ) field "check_valve" value Flag( value true ) ) \
            OfField( element ElementId( table links name "Main" ) field "tag" value Text( value "new" ) ) \
            OfVertices( link "Main" vertices ( 1 2 ) ) \
            OfOption( option "year" value Whole( value 2040 ) ) \
            OfOption( option "stop" value Time( value 3:00 ) ) \
            OfOption( option "trace_node" value none ) \
            OfOption( option "report_content" value Report( value ReportContent( allNodes false nodes ( "Ash" ) \
            allLinks false links ( ) columns ( ) ) ) ) \
            Put( table nodes element Junction( id "Elm" elevation 4 position none demands ( ) pressureThreshold none \
            emitter 0 initialQuality 0 source none group "" remarks Remarks( comment "" tag "" note "" ) ) ) \
            Removal( element ElementId( table links name "Old" ) ) \
            OfOrder( table patterns names ( "night" "day" ) ) \
            OfControls( controls ( Control( action SetStatus( link "Main" status CLOSED ) trigger AtTime( time 1:00 ) \
            enabled true comment "" set none ) ) ) \
            OfRules( rules ( Rule( id "r" conditions ( ( OfSystem( variable TIME relation ABOVE value 3600 ) ) ) \
            actions ( SetStatus( link "Main" status CLOSED ) ) otherwise ( ) priority 0 enabled true set none ) ) ) \
            ) remarks Remarks( comment "" tag "" note "Every kind" ) )
            scenarios "child" whole Scenario( id "child" parent "all" changes ( ) remarks Remarks( comment "" tag "" note "" ) )
            """;

    @Test
    void everyKindOfChangeIsReadFromVersionOne(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("street.inp.wlx"), VERSION_1);
        Model whole = Formats.read(Files.writeString(folder.resolve("street.inp"), """
                [JUNCTIONS]
                Ash 10 20
                [RESERVOIRS]
                Lake 50
                [PIPES]
                Main Lake Ash 1000 200 100
                Old Lake Ash 1000 100 100
                [PATTERNS]
                day 1 2
                night 1
                """))
                .orThrow();
        Variant variant = Variant.of(whole, "child");
        Model model = variant.model();
        Pipe main = (Pipe) model.links().get("Main");

        assertThat(whole.all(Table.SCENARIOS).get("all").changes().stream().<Class<?>>map(Change::getClass))
                .containsOnly(Change.class.getPermittedSubclasses());
        assertThat(variant.misfits()).isEmpty();
        assertThat(model.links()).containsExactly(main);
        assertThat(main.diameter()).isEqualTo(0.3);
        assertThat(main.checkValve()).isTrue();
        assertThat(main.remarks().tag()).isEqualTo("new");
        assertThat(main.route().vertices()).containsExactly(new Point(1, 2));
        assertThat(model.options().get(Options.YEAR)).isEqualTo(2040);
        assertThat(model.options().get(Options.STOP)).isEqualTo(Duration.ofHours(3));
        assertThat(model.options().get(Options.REPORT_CONTENT).nodes()).containsExactly("Ash");
        assertThat(model.nodes().get("Elm")).isEqualTo(Junction.of("Elm", 4));
        assertThat(model.all(Table.PATTERNS)).extracting(Element::id).containsExactly("night", "day");
        assertThat(model.controls())
                .extracting(Control::action)
                .containsExactly(new Action.SetStatus("Main", LinkStatus.CLOSED));
        assertThat(model.rules()).extracting(Rule::id).containsExactly("r");
    }
}
