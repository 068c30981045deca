package org.waterloop.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Demand;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Remarks;
import org.waterloop.model.Scenario;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.scenario.Variant;
import org.waterloop.study.network.SettingDatum;

class ChangeSetTest extends ExchangeFixture {
    private static final String ALL_CODES = """
            @,System
            3
            @,Change_Set
            all
            @,ChangeSet_Description
            +,Every code, once
            @,Options
            1.5,0,0,1
            1,0.5,0,12,2,3,0.25
            @,Quality
            -0.2,-0.5,3,Lake,1
            0.02,0,1,1,0,0.1
            @,Change_Situations
            +,1,-1,1,0,0
            +,2.5,1.5,-1,0.25,0
            @,New_Values
            +,1,0,Ash,7
            +,1,1,Lake,55
            +,1,2,Riser,2
            +,1,3,Main,900
            +,1,4,Main,250
            +,1,5,Main,110
            +,1,6,Main,3
            +,1,7,Lift,0.9
            +,1,8,Lift,10
            +,1,9,Reducer,30
            +,1,10,Tower,4
            +,1,11,Works,0.2
            +,1,12,homes,2
            +,2.5,13,Ash,1.5
            +,2.5,14,Lake,0.5
            +,2.5,15,Ash,0.3
            +,2.5,16,Tower,0.4
            +,2.5,7,Lift,0.8
            +,2.5,18,night,1
            +,2.5,18,night:low,0
            +,2.5,19,night,1.1
            +,2.5,2,Riser,0
            +,2.5,2,Lift,1
            @,End_Marker
            """;

    private static Model town() {
        Model town = model(TOWN);
        return town.with(Table.CONTROL_SETS, ControlSet.of("night"))
                .with(Table.STATIONS, Station.of("Works", Station.Kind.values()[0]))
                .withRules(List.of(town.rules().get(0).withSet("night")));
    }

    private static String changes(String options, String situations, String values) {
        return "@,Change_Set\nplan\n@,Options\n" + options + "\n@,Change_Situations\n" + situations + "\n@,New_Values\n"
                + values + "\n@,End_Marker\n";
    }

    @Test
    void eachCodeBecomesItsChangeInSiUnits() {
        Model model = imported(town(), Parcel.CHANGE_SET, ALL_CODES.replace("2.5,7,Lift", "2.5,17,Lift"));
        assertThat(model.all(Table.SITUATIONS).stream()
                        .flatMap(situation -> situation.values().stream())
                        .map(value -> value.kind() + " " + value.target() + " " + Numbers.format(value.value())))
                .containsExactly(
                        "DEMAND Ash 0.007",
                        "HEAD Lake 55",
                        "CLOSE Riser 0",
                        "LENGTH Main 900",
                        "DIAMETER Main 0.25",
                        "ROUGHNESS Main 110",
                        "MINOR_LOSS Main 3",
                        "SPEED Lift 0.9",
                        "POWER Lift 7457",
                        "SETTING Reducer 25",
                        "TANK_INFLOW Tower 0.004",
                        "PRICE Works 0.2",
                        "GROUP_FACTOR homes 2",
                        "SOURCE Ash 1.5",
                        "SOURCE Lake 0.5",
                        "QUALITY Ash 0.3",
                        "QUALITY Tower 0.4",
                        "SPEED Lift 0.8",
                        "CONTROL_SET_ON night 0",
                        "RULE_OFF low 0",
                        "CONTROL_SET_FACTOR night 1.1",
                        "TOGGLE Riser 0",
                        "OPEN Lift 0");
        assertThat(model.all(Table.SITUATIONS).stream().map(situation -> situation.withValues(List.of())))
                .containsExactly(
                        ChangeSituation.of("1", null),
                        ChangeSituation.of("2.5", Duration.ofMinutes(90))
                                .withDemandFactor(null)
                                .withStep(Duration.ofMinutes(15)));
        Options options = model.options();
        assertThat(Stream.of(
                                Options.DEMAND_MULTIPLIER,
                                Options.ALL_CONTROLS_OFF,
                                Options.HYDRAULIC_STEP,
                                Options.STOP,
                                Options.REPORT_STEP,
                                Options.CYCLES,
                                Options.MAXIMUM_LEVEL_CHANGE,
                                Options.QUALITY,
                                Options.TRACE_NODE,
                                Options.QUALITY_STEP)
                        .map(option -> options.get(option).toString()))
                .containsExactly("1.5", "true", "PT30M", "PT12H", "PT2H", "3", "0.25", "TRACE", "Lake", "PT6M");
        assertThat(options.get(Options.BULK_COEFFICIENT)).isCloseTo(-0.5 / 86_400, within(1e-15));
    }

    @Test
    void isWrittenAsItWasRead() {
        Model whole = tried(town(), Parcel.CHANGE_SET, ALL_CODES).edit().applyTo(town());
        Export export = Export.changeSet(whole, "all");
        assertThat(export.text()).isEqualToNormalizingNewlines(ALL_CODES);
        assertThat(export.omissions()).isEmpty();
    }

    @Test
    void withoutTheEpsFlagSituationsAreSolvedInTheOrderOfTheirNumbers() {
        Model model = imported(
                model(STREET),
                Parcel.CHANGE_SET,
                changes("1,0,0,0\n0", "+,3,0,1\n+,1,0,2\n+,2,0,1", "+,2,3,Main,500\n+,3,1,Lake,60\n+,3,0,Ash,10"));
        // The loss goes with the length, and with the flow to the power 1.852.
        assertThat(headOfAsh(model, 0)).isCloseTo(50 - 3.821, within(0.005));
        assertThat(headOfAsh(model, 1)).isCloseTo(50 - 13.794, within(0.005));
        assertThat(headOfAsh(model, 2)).isCloseTo(50 - 1.911, within(0.005));
        assertThat(headOfAsh(model, 3)).isCloseTo(60 - 0.529, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,0,0,0\n1,1,0,4,0,1,0",
                "+,1,1,0,4,0,1,0\n+,2,0,0,0",
                "2,0,0,0,1,1,0,4,0,1,0",
                ",2\n@,EPS Data\n,1,1,0,4:00"
            })
    void theTwoRecordsOfOptionsMayShareTheirSectionInAnyWay(String options) {
        Model model = imported(model(STREET), Parcel.CHANGE_SET, changes(options, "+,1,3,0.5", ""));
        assertThat(headOfAsh(model, 2)).isCloseTo(50 - 13.794, within(0.005));
        assertThat(headOfAsh(model, 4)).isCloseTo(50 - 3.821, within(0.005));
    }

    @Test
    void theFilesOwnUnitsHold() {
        Model model = imported(
                model(STREET),
                Parcel.CHANGE_SET,
                "@,System\n0\n" + changes("1", "+,1,0,1", "+,1,4,Main,10\n+,1,1,Lake,100"));
        assertThat(model.all(Table.SITUATIONS).get(0).values().stream().map(value -> Numbers.format(value.value())))
                .containsExactly("0.254", "30.48");
    }

    @Test
    void openingThePipeOfAValveLetsItRegulateAtItsLastGrade() {
        Model model = imported(
                town(),
                Parcel.CHANGE_SET,
                changes("1", "+,1,0,1", "+,1,9,Reducer,15\n+,1,2,Reducer,2\n+,1,2,Reducer,1"));
        assertThat(model.all(Table.SITUATIONS).get(0).values())
                .endsWith(new NewValue(NewValue.Kind.SETTING, "Reducer", 10));
    }

    @Test
    void overridesBecomeChangesBeforeTheStartAndTheRestIsListed() {
        Model base = model(STREET).with(Options.STOP, Duration.ofHours(2));
        Model wanted = base.with(main(base).withLength(500))
                .with(junction(base, "Ash")
                        .withDemands(List.of(Demand.of(0.01)))
                        .withElevation(11))
                .with(Options.DEMAND_MULTIPLIER, 2.0)
                .with(Options.TRIALS, 77)
                .with(
                        Table.SITUATIONS,
                        ChangeSituation.of("peak", Duration.ofHours(1)).withDemandFactor(2.0));
        Export export = Export.changeSet(withScenario(base, wanted), "plan");
        assertThat(export.text().lines()).contains("+,0,3,Main,500", "+,0,0,Ash,20", "+,1,0,Ash,40");
        assertThat(omissions(export))
                .containsExactly(
                        "left out: node Ash: ground level",
                        "left out: the option Maximum iterations",
                        "the situations are numbered from 1, since a change set has no names for them");
        Model back = imported(base, Parcel.CHANGE_SET, export.text());
        assertThat(headOfAsh(back, 0)).isCloseTo(50 - 3.821 / 2, within(0.005));
        assertThat(headOfAsh(back, 1)).isCloseTo(50 - 13.794 / 2, within(0.005));
    }

    @Test
    void inASequenceTheOverridesComeBeforeTheFirstSolution() {
        Model base = model(STREET)
                .with(Options.IN_SEQUENCE, true)
                .with(Table.SITUATIONS, ChangeSituation.of("1", null).withDemandFactor(2.0));
        Model back = imported(
                base,
                Parcel.CHANGE_SET,
                Export.changeSet(withScenario(base, base.with(main(base).withLength(500))), "plan")
                        .text());
        assertThat(headOfAsh(back, 0)).isCloseTo(50 - 3.821 / 2, within(0.005));
        assertThat(headOfAsh(back, 1)).isCloseTo(50 - 13.794 / 2, within(0.005));
    }

    @Test
    void whatNoCodeSaysIsListed() {
        Model base = town();
        Model wanted = base.with(junction(base, "Oak")
                        .withDemands(List.of(
                                junction(base, "Oak").demands().get(0).withAverage(0.5),
                                junction(base, "Oak").demands().get(1))))
                .with(Pipe.of("New", "Ash", "Fir", 10, 0.1, 100))
                .with(
                        Table.SITUATIONS,
                        ChangeSituation.of(
                                "1",
                                null,
                                new NewValue(NewValue.Kind.SETTING, "Throttle", 9),
                                NewValue.of(NewValue.Kind.CLOSE, "New")));
        assertThat(omissions(Export.changeSet(withScenario(base, wanted), "plan")))
                .containsExactly(
                        "left out: node Oak: average demand",
                        "left out: the added or replaced link New",
                        "situation 1: a change set cannot hold its change of Throttle",
                        "situation 1: a change set cannot hold its change of New");
    }

    @Test
    void mistakesAreReportedByLineAndLeftOut() {
        Import result = tried(
                model(STREET),
                Parcel.CHANGE_SET,
                changes(
                        "1",
                        "+,1,0,1\n+,1,0,2",
                        "+,1,4,Side,100\n+,1,20,Main,1\n+,9,4,Main,100\n+,1,0,Lake,1\n+,1,3,Main,500\n+,1,1,Lake,52,5"));
        assertThat(errors(result))
                .containsExactly(
                        "plan.txt:7: the change set already has a situation 1",
                        "plan.txt:9: link Side does not exist",
                        "plan.txt:10: expected a whole number from 0 to 19 for the value code, not 20",
                        "plan.txt:11: situation 9 does not exist",
                        "plan.txt:12: node Lake is no junction, so it has no demand",
                        "plan.txt:14: note 5 does not exist; if 52,5 is one number, write a decimal point");
        assertThat(after(model(STREET), result).all(Table.SITUATIONS).get(0).values())
                .containsExactly(new NewValue(NewValue.Kind.LENGTH, "Main", 500));
    }

    @Test
    void aTakenNameIsRefusedUntilAnotherIsChosen() {
        Model whole = withScenario(model(STREET), model(STREET));
        String text = changes("2", "", "");
        Import refused = tried(whole, Parcel.CHANGE_SET, text);
        assertThat(errors(refused)).containsExactly("plan.txt:2: there is already a scenario named plan");
        assertThat(refused.edit().applyTo(whole)).isEqualTo(whole);
        Import renamed = file(text).into(whole, null, Parcel.CHANGE_SET, new ImportFile.Choices("other", null));
        assertThat(renamed.edit().applyTo(whole).all(Table.SCENARIOS))
                .extracting(Scenario::id)
                .containsExactly("plan", "other");
    }

    @Test
    void anySituationsComeBackTheSameInAnyUnits() {
        Mutations.each(100, random -> {
            Model base = town().with(Options.FLOW_UNIT, FlowUnit.values()[random.nextInt(FlowUnit.values().length)])
                    .with(Options.SETTINGS_ARE_HEADS, random.nextBoolean());
            Model wanted =
                    base.with(Options.CYCLES, 1 + random.nextInt(3)).with(Options.IN_SEQUENCE, random.nextBoolean());
            for (int number = 1; number <= 3; number++) {
                List<NewValue> values = new ArrayList<>();
                for (NewValue.Kind kind : NewValue.Kind.values()) {
                    List<String> targets = kind.targets(base).stream()
                            .filter(name -> kind == NewValue.Kind.OPEN
                                    ? !name.matches("Reducer|Throttle")
                                    : !name.equals("Throttle"))
                            .toList();
                    values.add(new NewValue(
                            kind,
                            targets.get(random.nextInt(targets.size())),
                            kind.takesValue() ? 0.1 + random.nextDouble() : 0));
                }
                Collections.shuffle(values, random);
                wanted = wanted.with(
                        Table.SITUATIONS,
                        ChangeSituation.of("" + number, Duration.ofSeconds(number * 5000L + random.nextInt(5000)))
                                .withDemandFactor(random.nextBoolean() ? null : 1.25)
                                .withValues(values));
            }
            Export export = Export.changeSet(withScenario(base, wanted), "plan");
            Model back = imported(base, Parcel.CHANGE_SET, export.text());
            assertThat(export.omissions()).isEmpty();
            assertThat(back.options()).isEqualTo(wanted.options());
            assertThat(List.copyOf(back.all(Table.SITUATIONS)))
                    .usingRecursiveComparison()
                    .withEqualsForType(
                            (one, other) -> Objects.equals(one, other)
                                    || (one != null && other != null && Math.abs(one - other) < 1e-9),
                            Double.class)
                    .isEqualTo(List.copyOf(wanted.all(Table.SITUATIONS)));
        });
    }

    @Test
    void damagedFilesGiveASoundModelOrProblems() {
        mutate(town(), Parcel.CHANGE_SET, ALL_CODES);
    }

    @Test
    void settingsOfSituationsAndScenariosAreGradesOnceTheDatumIsTurned() {
        Model base = town().with(
                        Table.SITUATIONS,
                        ChangeSituation.of("1", null, new NewValue(NewValue.Kind.SETTING, "Reducer", 12)));
        Model whole = withScenario(base, base.with(((Valve) base.links().get("Reducer")).withSetting(17)));
        // The valve ends at a ground level of 5 m.
        for (Model model : List.of(whole, SettingDatum.turn(whole))) {
            assertThat(Export.changeSet(model, "plan").text().lines()).contains("+,0,9,Reducer,22", "+,1,9,Reducer,17");
        }
    }

    @Test
    void notesGoAlong() {
        Model base = model(STREET);
        Model wanted = base.with(
                Table.SITUATIONS, ChangeSituation.of("1", null).withRemarks(Remarks.NONE.withNote("Dry, and\nhot")));
        Model back = imported(
                base,
                Parcel.CHANGE_SET,
                Export.changeSet(withScenario(base, wanted), "plan").text());
        assertThat(back.all(Table.SITUATIONS)).isEqualTo(wanted.all(Table.SITUATIONS));
    }

    @Test
    void inAWholeFileTheSetNamedBaseIsTheBaseAndTheOthersAreScenarios() {
        String text = """
                @,Network_Name
                street
                @,System
                3,40,0.001,0.3,1,,1
                @,FGNs
                +,Lake,50
                @,Junctions
                +,Ash,15,10
                @,Pipes
                +,Main,Lake,Ash,1,0,0,1000,200,100
                @,Demand_Pts
                +,Ash,shops,5
                @,End_Marker
                @,Control_Sets
                repair,0
                @,Rules
                +,LINK Main CLOSED AT TIME 1
                @,End_Marker
                """ + changes("2", "", "") + changes("1\n1,1,0,3", "", "").replace("plan", "Base");
        Model whole = model(text);
        assertThat(whole.options().get(Options.STOP)).hasHours(3);
        assertThat(whole.controls()).extracting(Control::set).containsExactly("repair");
        assertThat(headOfAsh(Variant.of(whole, null).model(), 3)).isCloseTo(50 - 3.821, within(0.005));
        assertThat(headOfAsh(Variant.of(whole, "plan").model(), 3)).isCloseTo(50 - 13.794, within(0.005));
        Import taken = tried(model(STREET), Parcel.CHANGE_SET, text);
        assertThat(taken.problems()).isEmpty();
        assertThat(headOfAsh(after(model(STREET), taken), 0)).isCloseTo(50 - 13.794, within(0.005));
    }
}
