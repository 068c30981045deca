package org.waterloop.study.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Element;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

class MergerTest {
    private static Model.Builder street(String node, double litres, double... factors) {
        return fedAt(50)
                .set(Options.STOP, hours(3))
                .set(Options.DEFAULT_PATTERN, "1")
                .add(Table.PATTERNS, Pattern.of("1", factors))
                .add(junction(node, litres))
                .add(pipe("source", node));
    }

    private static double[] flows(Model model, String link) {
        Results results = Simulation.of(model).run();
        return IntStream.range(0, 4)
                .mapToDouble(hour -> litres(results.at(hours(hour)), link))
                .toArray();
    }

    @Test
    void identicalElementsAreWhereTheNetworksJoin() {
        Merger merger = Merger.of(
                street("a", 10, 1, 2).build(),
                street("b", 5, 1, 2).add(junction("a", 10 + 1e-12)).build(),
                Merger.Choice.RENAME_THEIRS);
        assertThat(merger.conflicts()).isEmpty();
        assertThat(merger.notes()).isEmpty();
        assertThat(merger.model().nodes()).extracting(Element::id).containsExactly("source", "a", "b");
    }

    @Test
    void eachNetworkKeepsItsOwnDemandsWhateverItsPatternsAndMultiplier() {
        Model theirs = street("b", 5, 3, 1, 2)
                .set(Options.PATTERN_STEP, hours(2))
                .set(Options.PATTERN_START, hours(1))
                .set(Options.DEMAND_MULTIPLIER, 2.0)
                .build();
        Merger merger = Merger.of(street("a", 10, 1, 2).build(), theirs, Merger.Choice.KEEP_OURS);
        assertThat(merger.conflicts())
                .singleElement()
                .asString()
                .contains("pattern 1 is in both networks; theirs becomes 2");
        assertThat(flows(merger.model(), "source-a")).containsExactly(new double[] {10, 20, 10, 20}, within(1e-3));
        assertThat(flows(merger.model(), "source-b")).containsExactly(new double[] {30, 10, 10, 20}, within(1e-3));
    }

    @Test
    void demandsWithoutAPatternDoNotTakeOurs() {
        Model theirs = fedAt(50).add(junction("b", 5)).add(pipe("source", "b")).build();
        assertThat(flows(
                        Merger.of(street("a", 10, 1, 2).build(), theirs, Merger.Choice.KEEP_OURS)
                                .model(),
                        "source-b"))
                .containsExactly(new double[] {5, 5, 5, 5}, within(1e-3));
    }

    @Test
    void oursIsKeptOrTheirsIsRenamedWithAllThatRefersToIt() {
        Model ours = street("a", 10, 1).build();
        Model theirs = street("a", 4, 1)
                .build()
                .with(pipe("source", "a").withLength(500))
                .withControls(List.of(
                        Control.of(new Action.SetStatus("source-a", LinkStatus.CLOSED), new Trigger.AtTime(hours(2)))));
        Merger kept = Merger.of(ours, theirs, Merger.Choice.KEEP_OURS);
        assertThat(kept.model()).isEqualTo(ours);
        assertThat(kept.conflicts()).hasSize(2);
        assertThat(kept.notes()).singleElement().asString().contains("their control of link source-a is left out");
        Model renamed = Merger.of(ours, theirs, Merger.Choice.RENAME_THEIRS).model();
        assertThat(flows(renamed, "source-a")).containsExactly(new double[] {10, 10, 10, 10}, within(1e-3));
        assertThat(flows(renamed, "source-a_2")).containsExactly(new double[] {4, 4, 0, 0}, within(1e-3));
    }

    @Test
    void anotherFormulaIsConvertedAtOneMetreASecond() {
        double litres = 1000 * Math.PI * 0.01;
        Model ours = fedAt(50)
                .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.COLEBROOK_WHITE)
                .build();
        Merger merger = Merger.of(
                ours,
                fedAt(50).add(junction("b", litres)).add(pipe("source", "b")).build(),
                Merger.Choice.KEEP_OURS);
        assertThat(Simulation.of(merger.model()).run().snapshot(0).node("b").head())
                .isCloseTo(50 - loss(litres), within(0.02));
        assertThat(merger.notes().toString()).contains("roughnesses are converted");
    }

    @Test
    void aPressureSettingBecomesAHeadIfOursAre() {
        Model theirs = fedAt(50)
                .add(junction("a", 0))
                .add(Junction.of("b", 7, Demand.of(LITRE)))
                .add(pipe("source", "a"))
                .add(Valve.of("prv", "a", "b", ValveType.PRV, 0.2, 20))
                .build();
        Model merged = Merger.of(
                        fedAt(50).set(Options.SETTINGS_ARE_HEADS, true).build(), theirs, Merger.Choice.KEEP_OURS)
                .model();
        assertThat(Simulation.of(merged).run().snapshot(0).node("b").head()).isCloseTo(27, within(1e-4));
    }

    @Test
    void emittersOfTwoKindsAreRefusedAndOtherOptionsAreNamed() {
        Model ours = street("a", 1, 1).build().with(junction("a", 1).withEmitter(0.001));
        Model theirs = ours.with(Options.EMITTER_EXPONENT, 1.0);
        assertThatThrownBy(() -> Merger.of(ours, theirs, Merger.Choice.KEEP_OURS))
                .hasMessageContaining("different exponents");
        assertThat(Merger.of(ours, ours.with(Options.YEAR, 2040), Merger.Choice.KEEP_OURS)
                        .notes())
                .singleElement()
                .asString()
                .contains("Year");
    }
}
