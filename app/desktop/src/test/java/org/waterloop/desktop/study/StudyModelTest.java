package org.waterloop.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Junction;
import org.waterloop.model.Options;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.simulation.Progress;
import org.waterloop.study.security.Outages;
import org.waterloop.workspace.UserHome;

class StudyModelTest extends StreetFixture {
    private static final Setting<Double> LEVEL =
            Setting.of("security.threshold", ValueType.Decimal.positive(Dimension.LENGTH), 1.0);
    private static final Setting<Outages> PARTS = Setting.choice("security.parts", Outages.PIPES);
    private static final Setting<Duration> START = Setting.of(
                    "security.start", new ValueType.Time(Duration.ZERO), Duration.ZERO)
            .shownWhen(request -> request.get(PARTS) == Outages.LINKS);

    private StudyModel<List<Junction>> study;

    /** Lists the junctions above a level. */
    private static final class HighGround implements Study<List<Junction>> {
        @Override
        public String key() {
            return "security";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(LEVEL, PARTS, START);
        }

        @Override
        public Function<Progress, List<Junction>> plan(Request request) {
            return progress -> {
                progress.report(0);
                if (request.get(LEVEL) > 100) {
                    throw Study.refusal("security.noParts");
                }
                return request.model().nodes().stream()
                        .filter(Junction.class::isInstance)
                        .map(Junction.class::cast)
                        .filter(junction -> junction.elevation() > request.get(LEVEL))
                        .toList();
            };
        }

        @Override
        public Findings present(List<Junction> answer) {
            List<ResultColumn<Junction>> columns = List.of(
                    ResultColumn.text("Node", Junction::id),
                    ResultColumn.number("Level", Unit.FOOT, 1, Junction::elevation));
            return Findings.of(
                    Findings.Tone.GOOD,
                    answer.size() + " nodes",
                    ResultTable.of("High", columns, answer).about(row -> List.of(ElementId.node(row.id()))));
        }
    }

    @BeforeEach
    void openStudy() {
        study = new StudyModel<>(new HighGround(), project, selection, home, jobs);
    }

    private String run() {
        study.run();
        jobs.finish();
        return study.findings().getValue().verdict();
    }

    @Test
    void rowsHaveUnitsSortAndSelect() {
        run();
        ResultTable<?> table = study.table().getValue();
        study.table().getValue().choose(List.of(1), selection, model());

        assertThat(table.columns().get(1).heading().text()).isEqualTo("Level (ft)");
        assertThat(table.cell(0, 1).written(new Numerals(Locale.GERMANY))).isEqualTo("16,4");
        assertThat(table.sorted(1, false)).containsExactly(1, 2, 0);
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n10"));
    }

    @Test
    void aRefusedValueStopsTheRunUnlessItsLineIsHidden() {
        study.field(START).enter("noon");
        assertThat(run()).isEqualTo("3 nodes");

        study.field(LEVEL).enter("-2");
        assertThat(study.field(LEVEL).refusal().getValue()).isEqualTo("Must be more than 0, not -2");
        assertThat(run()).isEqualTo("3 nodes");
        assertThat(study.note().getValue()).contains("Pressure threshold", "not -2");
    }

    @Test
    void theSettingsOfARunAreRemembered() {
        study.field(LEVEL).enter("12.75");
        study.field(PARTS).set(Outages.LINKS);
        study.field(START).enter("7:30");
        run();
        openStudy();

        assertThat(study.field(PARTS).value().getValue()).hasValue(Outages.LINKS);
        assertThat(study.field(START).text()).isEqualTo("7:30");
        assertThat(run()).isEqualTo("1 nodes");
    }

    @Test
    void aNoteSaysWhatHasChangedSince() {
        run();
        setGroundLevel("n2", 7);
        assertThat(study.note().getValue()).startsWith("The model has changed");
        project.undo();
        assertThat(study.note().getValue()).isEmpty();
        study.field(LEVEL).enter("9");
        assertThat(study.note().getValue()).startsWith("The settings have changed");
    }

    @Test
    void cancellingKeepsTheLastAnswerAndAnotherProjectDoesNot() {
        run();
        study.field(LEVEL).enter("20");
        study.run();
        study.cancel();
        jobs.finish();
        assertThat(study.findings().getValue().verdict()).isEqualTo("3 nodes");

        study.run();
        project.switchTo(null);
        jobs.finish();
        assertThat(study.answer().getValue()).isEmpty();
        assertThat(study.isRunning().get()).isFalse();
    }

    @Test
    void aCancelledRunIsSaidToBeUntilTheNext() {
        study.cancel();
        assertThat(study.note().getValue()).isEmpty();
        study.run();
        study.cancel();
        assertThat(study.note().getValue()).isEqualTo("The study was cancelled.");
        run();
        assertThat(study.note().getValue()).isEmpty();
        study.run();
        study.cancel();
        jobs.finish();
        assertThat(study.note().getValue()).contains("was cancelled", "of an earlier run");
    }

    @Test
    void aRunThatFailsKeepsTheLastAnswer() {
        run();
        study.field(LEVEL).enter("1000");

        assertThat(run()).isEqualTo("3 nodes");
        assertThat(study.note().getValue()).contains("of an earlier run", "has none of the parts");
    }

    @Test
    void findingsNameTheirScenarioWhileAnotherIsActive() {
        run();
        project.apply("", new Edit.Add(Table.SCENARIOS, Scenario.of("2040"), Edit.Add.LAST));
        project.activate("2040");

        assertThat(study.note().getValue()).isEqualTo("These findings are of “Base”, not of the active scenario.");
    }

    @Test
    void settingsOfVersionOneAreRead(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("settings.json"), """
        {"version": 1, "values": {"studies/security": [
          "security.threshold=12.75", "security.parts=LINKS", "security.start=PT7H30M", "security.later=1"]}}
        """);
        study = new StudyModel<>(new HighGround(), project, selection, new UserHome(folder), jobs);

        assertThat(study.request().get(LEVEL)).isEqualTo(12.75);
        assertThat(study.request().get(PARTS)).isEqualTo(Outages.LINKS);
        assertThat(study.request().get(START)).isEqualTo(Duration.ofMinutes(450));
    }

    @Test
    void aStandardInOtherUnitsShowsRoundedAndKeepsItsValue() {
        project.apply("Units", new Edit.SetOption<>(Options.FLOW_UNIT, FlowUnit.GPM));
        FormField<Double> level = new FormField<>(LEVEL, project.model());

        assertThat(level.text()).isEqualTo("3.281");
        level.enter("3.281");
        assertThat(level.value().getValue()).contains(1.0);
    }
}
