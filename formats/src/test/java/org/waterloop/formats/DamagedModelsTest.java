package org.waterloop.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.companion.WholeModel;
import org.waterloop.formats.control.ControlText;
import org.waterloop.formats.control.Reading;
import org.waterloop.formats.control.RuleText;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.results.OutWriter;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.formats.results.TextReport;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Rule;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;

/** A damaged model gives problems, or else a run that can be reported. */
class DamagedModelsTest {
    private static final int MOST_STEPS = 30;

    @TempDir
    Path folder;

    private static void calculate(Model model) throws IOException {
        Run run = Simulation.of(model).start();
        for (int step = 0; step < MOST_STEPS && !run.isFinished(); step++) {
            run.advance();
        }
        if (run.isFinished()) {
            Results results = run.finish();
            TextReport.write(results, "model", new StatusLog(model), Writer.nullWriter());
            OutWriter.write(results, "model", "", OutputStream.nullOutputStream());
        }
    }

    private static void open(Path file, Path damaged, byte[] content) throws IOException {
        Project project = assertDoesNotThrow(() -> Formats.read(file, Map.of(damaged, content)));
        Model model = project.orThrow();
        calculate(model);
        for (Scenario scenario : model.all(Table.SCENARIOS)) {
            calculate(Variant.orBase(model, scenario.id()).model());
        }
    }

    private static void damageAnyFile(Sample sample, int seeds) {
        List<Path> files = sample.read().files();
        Mutations.each(seeds, random -> {
            Path file = files.get(random.nextInt(files.size()));
            String text = sample.text(Disk.nameOf(file));
            open(
                    sample.file(),
                    file,
                    random.nextInt(8) == 0
                            ? Mutations.mutate(text.getBytes(ISO_8859_1), random)
                            : Mutations.mutate(text, random).getBytes(UTF_8));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {Sample.WORKS, Sample.VILLAGE, "dos/case.pro"})
    void anyFileOfAProject(String name) {
        Sample sample = Sample.copy(name, folder);
        damageAnyFile(name.equals(Sample.WORKS) ? sample.replace("works.inp", "2 DAYS", "3 HOURS") : sample, 80);
    }

    /** Edits that the format cannot hold, so that they go to the companion file. */
    private static Model enriched(Model model) {
        Model rich = model;
        for (int seed = 0; seed < 40; seed++) {
            Model edited = new RandomEdits(seed, rich).apply();
            rich = Validation.of(edited).isEmpty() ? edited : rich;
        }
        return rich.with(Options.START, Duration.ZERO)
                .with(Options.STOP, Duration.ofHours(3))
                .with(Options.CYCLES, 2)
                .with(Options.ACCURATE, true);
    }

    @Test
    void aCompanionFile() {
        Sample sample = Sample.copy(Sample.WORKS, folder);
        Model model = sample.model();
        Path companion = folder.resolve("works.inp.wlx");
        List<String> lines = Companion.differences(model, enriched(model));
        assertThat(lines).hasSizeGreaterThan(10);
        Mutations.ofText(
                "WATERLOOP 1\n" + String.join("\n", lines),
                50,
                text -> open(sample.file(), companion, text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {Sample.WORKS, Sample.VILLAGE})
    void theModelInASavedRun(String name) {
        String good =
                new String(WholeModel.encode(enriched(Sample.copy(name, folder).model())), UTF_8);
        Mutations.ofText(good, 50, text -> calculate(WholeModel.decode(text.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void typedControls(boolean aleid) {
        Model model = Sample.copy(Sample.WORKS, folder).model().with(Options.STOP, Duration.ofHours(2));
        ControlText controls = new ControlText(model, aleid);
        Mutations.ofText(String.join("\n", controls.write(model.controls())), 40, text -> {
            Reading<Control> read = assertDoesNotThrow(() -> controls.read(text));
            controls.write(read.items());
            calculate(model.withControls(read.items()));
        });
    }

    @Test
    void typedRules() {
        Model model = Sample.copy(Sample.WORKS, folder).model().with(Options.STOP, Duration.ofHours(2));
        RuleText rules = new RuleText(model, true);
        Mutations.ofText(String.join("\n", rules.write(model.rules())), 40, text -> {
            Reading<Rule> read = assertDoesNotThrow(() -> rules.read(text));
            rules.write(read.items());
            calculate(model.withRules(read.items()));
        });
    }
}
