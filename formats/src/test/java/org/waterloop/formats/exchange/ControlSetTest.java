package org.waterloop.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;

class ControlSetTest extends ExchangeFixture {
    private static final String NIGHT = """
            @,System
            3
            @,Control_Sets
            night,0,0
            @,Rules
            +,LINK Reducer 15 AT TIME 2:00 ; less, at night
            +,RULE high
            +,IF TANK Tower LEVEL > 8
            +,THEN PUMP Lift STATUS IS CLOSED
            +,PRIORITY 2
            @,End_Marker
            """;

    @Test
    void aSetComesAfterWhatIsThere() {
        Model model = imported(model(TOWN), Parcel.CONTROL_SET, NIGHT);
        assertThat(model.all(Table.CONTROL_SETS))
                .containsExactly(ControlSet.of("night").withActive(false));
        assertThat(model.controls())
                .hasSize(2)
                .endsWith(new Control(
                        new Action.SetSetting("Reducer", 15),
                        new Trigger.AtTime(Duration.ofHours(2)),
                        true,
                        "less, at night",
                        "night"));
        assertThat(model.rules())
                .extracting(rule -> rule.id() + " " + rule.set() + " " + rule.priority())
                .containsExactly("low null 0.0", "high night 2.0");
    }

    @Test
    void allSetsComeBackTheSame() {
        Model model = imported(model(TOWN), Parcel.CONTROL_SET, NIGHT);
        Model bare = model(TOWN).withControls(List.of()).withRules(List.of());
        assertThat(imported(
                        bare,
                        Parcel.CONTROL_SET,
                        Export.controlSets(model, ControlSections.names(model)).text()))
                .isEqualTo(model);
    }

    @Test
    void aPressureBecomesAHeadInAModelOfHeads() {
        Model model = imported(model(TOWN).with(Options.SETTINGS_ARE_HEADS, true), Parcel.CONTROL_SET, NIGHT);
        assertThat(model.controls().get(1).action()).isEqualTo(new Action.SetSetting("Reducer", 15 + 5));
    }

    @Test
    void nothingIsOverwritten() {
        Model town = model(TOWN);
        Import result =
                tried(town, Parcel.CONTROL_SET, NIGHT.replace("high", "low").replace("Reducer", "Gate"));
        assertThat(errors(result))
                .containsExactly("plan.txt:6: link Gate does not exist", "plan.txt:7: there is already a rule low");
        assertThat(after(town, result).rules()).isEqualTo(town.rules());
        Model once = imported(town, Parcel.CONTROL_SET, NIGHT);
        Import again = tried(once, Parcel.CONTROL_SET, NIGHT);
        assertThat(errors(again)).contains("plan.txt:4: there is already a control set named night");
        assertThat(after(once, again)).isEqualTo(once);
    }

    @Test
    void damagedFilesGiveASoundModelOrProblems() {
        mutate(model(TOWN), Parcel.CONTROL_SET, NIGHT);
    }
}
