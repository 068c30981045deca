package org.waterloop.formats.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.model.Demand;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.rework.DemandPoints;

class AllocationTest {
    private static final double HOUR = 3600;

    private final Model model = Model.builder()
            .add(Junction.of("A", 0).withPosition(new Point(0, 0)))
            .add(Junction.of("B", 0).withPosition(new Point(100, 0)))
            .add(Reservoir.of("R", 30).withPosition(new Point(50, 0)))
            .add(Table.PATTERNS, Pattern.of("shop", 1))
            .set(Options.FLOW_UNIT, FlowUnit.CMH)
            .build();

    @TempDir
    Path folder;

    private PointFile file(String text) throws IOException {
        return PointFile.read(Files.writeString(folder.resolve("billing.csv"), text));
    }

    private Allocation take(String text) throws IOException {
        PointFile file = file(text);
        return Allocation.of(file, model, new Allocation.Choices(Optional.empty(), file.usualGroup(), false, 50));
    }

    private static List<String> refusals(Allocation allocation) {
        return allocation.refused().stream()
                .map(row -> row.place().line() + " " + row.reason().text())
                .toList();
    }

    @Test
    void aPointGoesToTheNearestJunctionWithinReachAndNeverToASource() throws IOException {
        Allocation allocation = take("id,x,y,demand\n7,3,4,1\n8,52,0,2\n9,100,60,4\n");
        assertThat(allocation.placed())
                .extracting(
                        Placement.Placed::junction,
                        Placement.Placed::distance,
                        row -> row.demand().group())
                .containsExactly(tuple("A", 5.0, "billing"), tuple("B", 48.0, "billing"));
        assertThat(allocation.total() * HOUR).isCloseTo(3, within(1e-12));
        assertThat(refusals(allocation))
                .containsExactly("4 the nearest junction, B, is 60 away, which is more than 50");
    }

    @Test
    void eachBadRowIsRefusedWithItsLineAndCause() throws IOException {
        assertThat(refusals(
                        take("node,demand,pattern\nZ,1\nR,1\nA,\nA,much\nA,1,none\nA,1,5,shop\nA,1.250\nb,300,shop\n")))
                .containsExactly(
                        "2 node Z does not exist",
                        "3 R is a tank or a fixed head, which has no demand",
                        "4 the cell for the demand is empty",
                        "5 the demand must be a plain number, not much",
                        "6 pattern none does not exist",
                        "7 the row has 4 cells where 3 are expected; put a number with a decimal comma in quotes",
                        "8 " + DecimalMarks.doubtAbout("1.250").text());
    }

    @Test
    void theHeadingGivesTheUnit() throws IOException {
        assertThat(take("Verbruik 2024\nKnoop;Verbruik (m³/jaar)\nA;4380,0\n").total() * HOUR)
                .isCloseTo(0.5, within(1e-12));
        assertThat(take("node,demand_lps\nA,2\n").total()).isCloseTo(0.002, within(1e-15));
        assertThatThrownBy(() -> take("node,demand [ml/d]\nA,2\n"))
                .hasMessageContaining("ml/d, which is no known unit");
        assertThatThrownBy(() -> take("place,amount\nA,2\n")).hasMessageContaining("expected a header");
    }

    @Test
    void aRowOfUnitsAndPlainMarksOfThousandsAreUnderstood() throws IOException {
        assertThat(take("node;demand\n;l/s\nA;1.250,5\nA;1,000.25\nB;2 000\n").total())
                .isCloseTo(4.25075, within(1e-12));
        assertThat(refusals(take("node;demand\nA;1.250,5\nB;1.250\n")))
                .singleElement()
                .asString()
                .startsWith("3 1.250 may have a thousands separator");
    }

    @Test
    void aGroupKeepsTheSpellingThatCameFirst() throws IOException {
        assertThat(take("node,group,demand\nA,Café,1\nA,CAFE\u0301,1\nB,café.,1\n")
                        .placed())
                .extracting(row -> row.demand().group())
                .containsExactly("Café", "Café", "Café");
    }

    @Test
    void aSectionOfTdhNetNeedsNoHeader() throws IOException {
        String section = "Demand Pts\n@,Archive_Demands\nA,2040,36\nEnd_Marker\n";
        assertThat(file(section).asked()).isEqualTo(DemandPoints.Old.ARCHIVE);
        assertThat(take(section).rows()).hasSize(1);
        assertThat(take(section).placed().get(0).demand().group()).isEqualTo("2040");
    }

    @Test
    void anExportComesBackAsItWas() throws IOException {
        Model full = model.with(((Junction) model.nodes().get("A"))
                .withDemands(List.of(
                        Demand.of(1.125 / HOUR),
                        Demand.of(-300 / HOUR).withGroup("=a, \"b\"").withPattern("shop"))));
        StringWriter text = new StringWriter();
        PointsCsv.write(full, text);
        assertThat(text.toString()).contains("'=a");
        Model back =
                take(text.toString()).edit(model, DemandPoints.Old.RESET, true).applyTo(model);
        assertThat(Companion.differences(back, full)).isEmpty();
    }
}
