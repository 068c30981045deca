package org.waterloop.formats.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Options;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

class ControlSetsTest {
    private static final String NETWORK = """
            [JUNCTIONS]
            A 0 5
            [RESERVOIRS]
            R 50
            [PIPES]
            P R A 100 100 130
            [OPTIONS]
            UNITS CMH
            [END]
            """;
    private static final String CONTROLS = """
            LINK P CLOSED AT TIME 1:00 SET "dry year"
            LINK P OPEN AT TIME 2:00 SET SET DISABLED ; twice off
            LINK P OPEN IF NODE A BELOW 20 SET SET
            LINK P OPEN AT TIME 4:00 SET DISABLED
            LINK P OPEN AT TIME 5:00""";
    private static final String RULE = "RULE 1 SET \"dry year\"\nIF SYSTEM TIME > 3:00\nTHEN LINK P STATUS IS OPEN";

    @TempDir
    Path folder;

    private Project source;
    private Model model;

    @BeforeEach
    void readNetwork() throws IOException {
        source = Formats.read(Files.writeString(folder.resolve("net.inp"), NETWORK));
        Model bare = source.model()
                .withAll(
                        Table.CONTROL_SETS,
                        List.of(
                                ControlSet.of("dry year").withActive(false),
                                ControlSet.of("SET"),
                                ControlSet.of("DISABLED")))
                .with(Table.GROUPS, NodeGroup.of("2040").withActive(false))
                .with(Junction.of("A", 0, Demand.of(0.001), Demand.of(0.002).withGroup("2040")));
        model = bare.withControls(new ControlText(bare, false).read(CONTROLS).items())
                .withRules(new RuleText(bare, false).read(RULE).items());
    }

    @Test
    void theTextHoldsTheSet() {
        assertThat(model.controls())
                .extracting(Control::set, Control::enabled)
                .containsExactly(
                        tuple("dry year", true),
                        tuple("SET", false),
                        tuple("SET", true),
                        tuple("DISABLED", true),
                        tuple(null, true));
        assertThat(new ControlText(model, false).write(model.controls()))
                .isEqualTo(CONTROLS.lines().toList());
        assertThat(new RuleText(model, false).read(RULE).errors()).isEmpty();
        assertThat(new RuleText(model, false).write(model.rules())).containsExactly(RULE);
    }

    @Test
    void anUnknownSetIsAnError() {
        assertThat(new ControlText(model, false)
                        .read("LINK P OPEN AT TIME 2 SET wet")
                        .errors()
                        .toString())
                .contains("control set wet does not exist");
        assertThat(new RuleText(model, false)
                        .read(RULE.replace("dry", "wet"))
                        .errors()
                        .toString())
                .contains("control set wet year does not exist");
    }

    /** Saves, holds that nothing is lost, and gives what a program sees that does not know the companion file. */
    private Model seenByOthers(String name) throws IOException {
        Copy copy = Copy.of(source, model, folder.resolve(name), Copy.Members.KEEP_NAMES);
        SafeFiles.replaceAll(copy.contents());
        assertThat(Companion.differences(Formats.read(copy.file()).model(), model))
                .isEmpty();
        for (Path file : copy.contents().keySet()) {
            if (Companion.isOne(file)) {
                Files.delete(file);
            }
        }
        Model seen = Formats.read(copy.file()).model();
        assertThat(Groups.of(seen).total()).isCloseTo(0.001, within(1e-12));
        return seen;
    }

    @Test
    void epanetSeesWhatIsOffAsDisabled() throws IOException {
        Model seen = seenByOthers("copy.inp");
        assertThat(seen.controls()).extracting(Control::enabled).containsExactly(false, false, true, true, true);
        assertThat(seen.rules()).extracting(Rule::enabled).containsExactly(false);
    }

    @Test
    void theOptionsThatSwitchAllOffAreSeenToo() throws IOException {
        model = model.with(Table.GROUPS, NodeGroup.of("2040"))
                .with(Options.ALL_POINTS_OFF, true)
                .with(Options.ALL_CONTROLS_OFF, true);
        assertThat(seenByOthers("copy.inp").controls()).hasSize(5).noneMatch(Control::enabled);
    }

    @Test
    void aleidDoesNotSeeWhatIsOff() throws IOException {
        assertThat(seenByOthers("COPY.PRO").controls())
                .extracting(Control::trigger)
                .isEqualTo(model.controls().subList(2, 5).stream()
                        .map(Control::trigger)
                        .toList());
    }
}
