package org.waterloop.formats.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Sample;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

class InpSavingTest {
    private static final String INP = "works.inp";

    private Sample works;

    @BeforeEach
    void copyTheWorks(@TempDir Path folder) {
        works = Sample.copy(Sample.WORKS, folder);
    }

    /** With single spaces, where the layout is not the point. */
    private List<String> save(Edit... edits) {
        return works.save(edits).stream()
                .map(line -> line.replaceAll("\\s+", " ").strip())
                .toList();
    }

    @Test
    void commentsEmptyCategoriesAndSmallNumbersSurviveASave(@TempDir Path other) {
        Sample sample = Sample.copy("small-numbers.inp", other);
        String before = sample.text("small-numbers.inp");
        sample.save(new Edit.SetField<>(ElementId.link("Spur"), LinkFields.DIAMETER, 0.125));
        assertThat(sample.text("small-numbers.inp")).isEqualTo(before.replace("410 110", "410 125"));
    }

    @Test
    void aStatusIsChangedWhereTheFileHasIt() {
        assertThat(save(
                        new Edit.SetField<>(ElementId.link("2"), LinkFields.STATUS, LinkStatus.OPEN),
                        new Edit.SetField<>(ElementId.link("Boost"), LinkFields.SPEED, 1.2),
                        new Edit.SetField<>(ElementId.link("5"), LinkFields.STATUS, LinkStatus.OPEN)))
                .containsExactly(
                        INP,
                        "- 5 C Sea 500 8 0.5 1.5 Closed",
                        "- 2 Closed",
                        "- Boost 1.1",
                        "+ 5 C Sea 500 8 0.5 1.5 OPEN",
                        "+ 2 OPEN",
                        "+ Boost 1.2");
    }

    @Test
    void aDemandThatWasOverruledDoesNotComeBack() {
        Junction junction = (Junction) works.model().nodes().get("A");
        assertThat(save(new Edit.Replace(Table.NODES, junction.withDemands(List.of()))))
                .containsExactly(INP, "- A 110 5 ;", "- A 30 Day ;Homes", "- A 0 ;School", "+ A 110 ;");
    }

    @Test
    void aTimeIsReplacedTogetherWithItsUnit() {
        assertThat(save(new Edit.SetOption<>(Options.STOP, Duration.ofHours(30))))
                .containsExactly(INP, "- Duration 2 DAYS", "+ Duration 30:00");
    }

    @Test
    void otherUnitsRewriteTheNumbersAndNeedNoCompanion() {
        assertThat(save(new Edit.SetOption<>(Options.FLOW_UNIT, FlowUnit.LPS)))
                .contains("+ 1 Lake a 304.8 304.8 0.1524 0 Open ;", "+PRESSURE PSI")
                .doesNotContain(INP + ".wlx");
    }

    @Test
    void aNewFileHoldsTheWholeModel(@TempDir Path other) {
        Model model =
                new Edit.SetField<>(ElementId.node("Sea"), NodeFields.ELEVATION, 45 * 0.3048).applyTo(works.model());
        Path file = other.resolve("copy.inp");
        SafeFiles.replaceAll(EpanetProject.create(file).changes(model));
        Sample.assertSame(new Sample(file).model(), model);
        assertThat(other.toFile().list()).containsExactly("copy.inp");
    }

    @Test
    void namesakesThatAnInputFileCannotTellApartAreRefused() {
        Project project = works.read();
        assertThatThrownBy(() -> project.changes(project.model().with(Table.PATTERNS, Pattern.of("Dose", 3))))
                .hasMessage(
                        "concentration pattern Dose cannot be stored: it differs from pattern Dose, and an .inp file has one list for both; rename either");
    }

    @Test
    void aLineThatOnlyRepeatsADefaultGoesWithItsElement() {
        assertThat(save(new Edit.Rename(ElementId.link("Lift"), "Main")))
                .contains("- Pump Lift Price 0", "+ Pump Main Efficiency Yield");
        assertThat(works.problems()).isEmpty();
    }
}
