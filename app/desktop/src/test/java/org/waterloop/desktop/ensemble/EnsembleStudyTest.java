package org.waterloop.desktop.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.study.Findings;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Scenario;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.workspace.Workspace;

class EnsembleStudyTest extends LineFixture {
    private String count() {
        return study.counting(setup.request()).get();
    }

    @Test
    void theCasesAreCountedBeforehand() {
        assertThat(count()).isEqualTo("3 cases");
        setup.field(EnsembleStudy.WHERE).set(EnsembleStudy.Where.DEMAND);
        assertThat(count()).isEqualTo("1 case");
        setup.field(EnsembleStudy.WHERE).set(EnsembleStudy.Where.SELECTION);
        assertThatThrownBy(this::count).hasMessageContaining("select one or more nodes");
        selection.set(List.of(ElementId.node("B"), ElementId.link("AB"), ElementId.node("R")));
        assertThat(count()).isEqualTo("2 cases");
    }

    @Test
    void theFormsSourceIsInEachCaseAlsoWhenTheModelFollowsAge() {
        setup.field(EnsembleStudy.KIND).set(Source.Kind.SETPOINT);
        setup.field(EnsembleStudy.STRENGTH).set(1.25);
        setup.field(EnsembleStudy.START).enter("1:00");
        setup.field(EnsembleStudy.STOP).enter("2:30");
        setup.field(EnsembleStudy.COMPRESSION).set(ErdHeader.Compression.LZMA);
        runAndOpen();
        assertThat(lines(browser.table().getValue())).hasSize(3).contains("1|B|Setpoint|1.25 mg/L|1:00|2:30");
        assertThat(browser.database().getValue().orElseThrow().erd().header().compression())
                .isEqualTo(ErdHeader.Compression.LZMA);
    }

    @Test
    void aFileGivesItsCasesForEachTickedScenario() throws IOException {
        project.switchTo(null);
        Path line = file.resolveSibling("line.inp");
        Model twice = Formats.read(line).model().with(Table.SCENARIOS, Scenario.of("Summer"));
        project.switchTo(Workspace.write(Copy.fresh(twice, file.resolveSibling("twice.inp")), home));
        setup.field(EnsembleStudy.WHERE).set(EnsembleStudy.Where.FILE);
        study.caseFile.set(Optional.of(Files.writeString(file.resolveSibling("pairs.tsg"), "A ALL MASS 600 0 3600\n")));
        study.ticked.set(Set.of(Optional.empty(), Optional.of("Summer")));
        assertThat(count()).isEqualTo("6 in all: 3 cases in each of 2 scenarios");
        runAndOpen();
        browser.search.set("summer b");
        jobs.finish();
        assertThat(lines(browser.table().getValue())).containsExactly("4|Summer|A, B|Mass|600 mg/min|0:00|1:00");
    }

    @Test
    void aSourceThatOutlastsTheRunIsRefused() {
        setup.field(EnsembleStudy.STOP).enter("7:00");
        setup.run();
        assertThat(setup.findings().getValue().verdict()).contains("which lasts 6:00");
    }

    @Test
    void cancellingLeavesNoDatabase() {
        setup.run();
        setup.cancel();
        jobs.finish();
        assertThat(dialogs.file).doesNotExist();
        dialogs.file = null;
        setup.run();
        jobs.finish();
        assertThat(setup.findings().getValue().tone()).isEqualTo(Findings.Tone.NEUTRAL);
        assertThat(setup.isRunning().get()).isFalse();
    }
}
