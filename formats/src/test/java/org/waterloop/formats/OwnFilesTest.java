package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.project.Project;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.QualityKind;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Everyday edits land in the format's own files, where the program that owns the format finds them. */
class OwnFilesTest {
    @TempDir
    Path folder;

    @Test
    void theHeadOfAReservoirChangesJustItsLine() {
        Sample sample = new Sample(folder.resolve("a.inp"))
                .write("a.inp", "[JUNCTIONS]\nA 1\n[RESERVOIRS]\nR 50\n[PIPES]\nP R A 1 9 99\n[OPTIONS]\nUNITS CMH\n");
        assertThat(sample.save(new Edit.SetField<>(ElementId.node("R"), NodeFields.FIXED_HEAD, 55.0)))
                .containsExactly("a.inp", "-R 50", "+R 55");
    }

    @Test
    void aClosedPipeIsAControlAtHourZeroThatGoesWhenItIsOpened() {
        Sample sample = Sample.copy(Sample.VILLAGE, folder);
        String before = sample.text("DORP.STF");
        ElementId pipe = ElementId.link(sample.model().links().get(0).id());
        assertThat(String.join("\n", sample.save(new Edit.SetField<>(pipe, LinkFields.STATUS, LinkStatus.CLOSED))))
                .matches("DORP.STF\n\\+ *LINK " + pipe.name() + " CLOSED AT TIME 0(:00)? *; *initial status");
        sample.save(new Edit.SetField<>(pipe, LinkFields.STATUS, LinkStatus.OPEN));
        assertThat(sample.text("DORP.STF")).isEqualTo(before);
    }

    @Test
    void everyOptionThatAleidKeepsNeedsNoCompanion() throws IOException {
        Duration time = Duration.ofMinutes(30);
        List<Edit> edits = List.of(
                set(Options.DESCRIPTION, "Other"),
                set(Options.TITLE, "One\nTwo"),
                set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS),
                set(Options.SPECIFIC_GRAVITY, 1.02),
                set(Options.VISCOSITY, 1.1e-6),
                set(Options.PRESSURE_THRESHOLD, 17.0),
                set(Options.PATTERN_STEP, time),
                set(Options.DIFFUSIVITY, 2e-9),
                set(Options.BULK_COEFFICIENT, -1e-5),
                set(Options.WALL_COEFFICIENT, -1e-6),
                set(Options.LIMITING_POTENTIAL, 3.0),
                set(Options.START, time),
                set(Options.STOP, Duration.ofHours(72)),
                set(Options.YEAR, 2041),
                set(Options.HYDRAULIC_STEP, time),
                set(Options.TRIALS, 77),
                set(Options.ACCURACY, 0.002),
                set(Options.HEAD_CHANGE, 0.004),
                set(Options.REPORT_STATUS, Options.StatusReport.FULL),
                set(Options.RESULTS_FILE, "RUN.OUT"),
                set(Options.PAGE_SIZE, 44),
                set(Options.REPORT_START, time),
                set(Options.REPORT_STEP, time),
                set(Options.QUALITY_STEP, Duration.ofMinutes(2)),
                set(Options.MINIMUM_TRAVEL_TIME, time),
                set(Options.SEGMENTS, 55),
                set(Options.SAVE_HYDRAULICS, "RUN.HBI"),
                set(Options.USE_HYDRAULICS, "RUN.HBI"),
                set(Options.QUALITY, QualityKind.AGE),
                new Edit.Batch(
                        List.of(set(Options.QUALITY, QualityKind.CHEMICAL), set(Options.CHEMICAL_NAME, "Chloor"))),
                new Edit.Batch(
                        List.of(set(Options.FLOW_UNIT, FlowUnit.GPM), set(Options.PRESSURE_UNIT, PressureUnit.FOOT))));
        for (Edit edit : edits) {
            // In a new project, the member that holds the option must be started too.
            Project empty =
                    Formats.create(Files.createTempDirectory(folder, "new").resolve("NEW.PRO"));
            assertThat(empty.changes(edit.applyTo(empty.model())).keySet())
                    .as(edit.toString())
                    .noneMatch(Companion::isOne);
        }
    }

    private static <V> Edit set(Option<V> option, V value) {
        return new Edit.SetOption<>(option, value);
    }
}
