package org.waterloop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Growth;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Premise;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Remarks;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.calibration.Calibration;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.Measurement;
import org.waterloop.study.calibration.Observable;
import org.waterloop.study.calibration.PipeGrouping;
import org.waterloop.study.fire.FireFlow;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.fire.Site;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.StudyDay;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;

/** What a user of the library is told of a slip. */
class WrongArgumentsTest {
    private static final Model MODEL =
            fedAt(50).add(junction("a", 10)).add(pipe("source", "a")).build();
    private static final Simulation SIMULATION = Simulation.of(MODEL);
    private static final Action CLOSE = new Action.SetStatus("source-a", LinkStatus.CLOSED);

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(ProblemException.class).hasMessage(message);
    }

    @Test
    void aLookUpNamesWhatIsMissing() {
        assertThatThrownBy(() -> MODEL.links().get("a"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("link a does not exist");
        assertThatThrownBy(() -> SIMULATION.run().series(NodeQuantity.HEAD, "b"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("node b does not exist");
    }

    @Test
    void argumentsThatNoModelCouldTake() {
        assertThatThrownBy(() -> Pipe.of("p", "a", null, 1, 1, 1)).hasMessage("a link needs an end node");
        assertThatThrownBy(() -> MODEL.with(junction(null, 0))).hasMessage("an element needs a name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Edit.Add(Table.LINKS, junction("b", 0)))
                .withMessage("b is a Junction, which has no place among the links");
        assertThatIllegalArgumentException().isThrownBy(() -> new Edit.Replace(Table.LINKS, junction("a", 0)));
        assertThatIllegalArgumentException().isThrownBy(() -> new Edit.Add(Table.NODES, junction("b", 0), -1));
        assertThatIllegalArgumentException().isThrownBy(() -> DemandFields.of(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> SIMULATION.withThreads(0));
        assertThatIllegalArgumentException().isThrownBy(() -> StudyDay.busiest(SIMULATION, Duration.ofHours(-1)));
    }

    @Test
    void whatIsNoNumberDoesNotPassValidation() {
        Control control = Control.of(CLOSE, new Trigger.Head("a", Trigger.Side.ABOVE, Double.NaN));
        assertRefused(
                () -> Simulation.of(MODEL.withControls(List.of(control))), "control 1: its limit must be a number");
        Premise premise = new Premise.OfLink("source-a", Premise.LinkVariable.FLOW, Premise.Relation.ABOVE, Double.NaN);
        Rule rule = new Rule("r", List.of(List.of(premise)), List.of(CLOSE), List.of(), 0, true);
        assertRefused(() -> Simulation.of(MODEL.withRules(List.of(rule))), "rule r: its limit must be a number");
        Growth growth = new Growth("g", List.of(new Growth.Period(2000, Double.NaN)), Remarks.NONE);
        assertRefused(
                () -> Simulation.of(MODEL.with(Table.GROWTHS, growth)),
                "growth pattern g: every factor must be a number");
    }

    @Test
    void aRunRefusesWhatItCannotChange() {
        Run run = SIMULATION.start();
        assertRefused(() -> run.setDemand("b", 0.01), "node b does not exist");
        assertRefused(() -> run.takeOut("b"), "link b does not exist");
        run.setDemand("a", 0.02);
        assertThat(run.finish().snapshot(0).link("source-a").flow()).isBetween(0.019999, 0.020001);
        assertThatIllegalStateException().isThrownBy(() -> run.take(CLOSE));
    }

    @Test
    void aFireNeedsAJunctionOrAHydrant() {
        FireFlow fires = FireFlow.of(SIMULATION.momentAt(Duration.ZERO, Progress.NONE), FireQuestion.flowAt(15));
        assertRefused(() -> fires.assess(Site.at("source")), "source is not the name of a junction");
        assertRefused(
                () -> fires.curve(new Site("a", "source-a")), "source-a is not the name of a hydrant on a junction");
    }

    @Test
    void anOutageMustBeOfTheModel() {
        SupplySecurity study = SupplySecurity.of(SIMULATION, SupplyRule.DUTCH);
        Outage link = new Outage("x", Outage.Kind.PIPE, List.of("x"), List.of());
        assertRefused(() -> study.assess(List.of(link), Cases.onAllCores()), "link x does not exist");
        Outage inflow = new Outage("x", Outage.Kind.SOURCE, List.of(), List.of("source"));
        assertRefused(() -> study.impactOf(inflow, Progress.NONE), "source is not the name of a junction");
    }

    @Test
    void groupsThatAreFittedMayNotOverlap() {
        Measurement reading = new Measurement(new Gauge("a", Observable.PRESSURE), Duration.ZERO, 48, 0.2);
        Calibration calibration = Calibration.of(SIMULATION, List.of(reading), Progress.NONE);
        List<Group> twice = Stream.of(PipeGrouping.ALL, PipeGrouping.DIAMETER)
                .flatMap(grouping -> grouping.in(MODEL).stream())
                .toList();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> calibration.fit(twice, Cases.onAllCores()))
                .withMessage("link source-a is in more than one group");
    }

    @Test
    void aRefusalKeepsItsTextOnItsWayFromAnotherMachine() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream sent = new ObjectOutputStream(bytes)) {
            sent.writeObject(new ProblemException(Problem.error("{0} does not exist", "x")));
        }
        try (ObjectInputStream received = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((ProblemException) received.readObject()).problems())
                    .map(Problem::toString)
                    .containsExactly("x does not exist");
        }
    }
}
