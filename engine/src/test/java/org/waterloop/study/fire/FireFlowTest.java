package org.waterloop.study.fire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litresAtLoss;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.simulation.Simulation;

class FireFlowTest {
    private static final FireQuestion AT_20 = FireQuestion.flowAt(20);

    /** A kilometre from a head of 50 m to "a", which uses 10 l/s. */
    private static Model.Builder street() {
        return fedAt(50).add(junction("a", 10)).add(pipe("source", "a"));
    }

    private static FireFlow study(Model.Builder model, FireQuestion question) {
        return FireFlow.of(Simulation.of(model.build()).momentAt(Duration.ZERO, fraction -> true), question);
    }

    private static FireAnswer at(String junction, Model.Builder model, FireQuestion question) {
        return study(model, question).assess(Site.at(junction));
    }

    @Test
    void theFlowComesOnTopOfTheDemand() {
        FireAnswer answer = at("a", street(), AT_20);
        assertThat(answer.staticPressure()).isCloseTo(50 - loss(10), within(1e-3));
        assertThat(answer.flow() / LITRE).isCloseTo(litresAtLoss(30) - 10, within(0.02));
        assertThat(answer.residualPressure()).isCloseTo(20, within(0.01));
        assertThat(answer.limitedBy()).isEqualTo(ElementId.node("a"));
        assertThat(answer.verdict()).isEqualTo(FireAnswer.Verdict.NOT_JUDGED);
    }

    @Test
    void aRequiredFlowPassesOrFails() {
        double available = (litresAtLoss(30) - 10) * LITRE;
        assertThat(at("a", street(), AT_20.requiring(0.99 * available)).verdict())
                .isEqualTo(FireAnswer.Verdict.PASS);
        assertThat(at("a", street(), AT_20.requiring(1.01 * available)).verdict())
                .isEqualTo(FireAnswer.Verdict.FAIL);
    }

    @Test
    void aGivenFlowLeavesAPressureThatMayBeNegative() {
        FireAnswer small = at("a", street(), FireQuestion.pressureAt(30 * LITRE));
        assertThat(small.residualPressure()).isCloseTo(50 - loss(40), within(0.01));
        assertThat(small.verdict()).isEqualTo(FireAnswer.Verdict.PASS);
        FireAnswer large = at("a", street(), FireQuestion.pressureAt(90 * LITRE));
        assertThat(large.residualPressure())
                .isCloseTo(50 - loss(100), within(0.01))
                .isNegative();
        assertThat(large.verdict()).isEqualTo(FireAnswer.Verdict.FAIL);
    }

    @Test
    void aLaterTimeHasItsOwnDemand() {
        Model model = street().add(Table.PATTERNS, Pattern.of("day", 1, 3))
                .set(Options.DEFAULT_PATTERN, "day")
                .build();
        FireFlow later = FireFlow.of(Simulation.of(model).momentAt(hours(1), fraction -> true), AT_20);
        assertThat(later.assess(Site.at("a")).flow() / LITRE).isCloseTo(litresAtLoss(30) - 30, within(0.02));
    }

    private static Model.Builder withHill(double height) {
        return street().add(Junction.of("hill", height)).add(pipe("a", "hill"));
    }

    @Test
    void aHillElsewhereLimitsTheFlowUnlessOnlyUsersCount() {
        FireAnswer answer = at("a", withHill(25), AT_20.keepingElsewhere(15, false));
        assertThat(answer.flow() / LITRE).isCloseTo(litresAtLoss(10) - 10, within(0.02));
        assertThat(answer.residualPressure()).isCloseTo(40, within(0.01));
        assertThat(answer.limitedBy()).isEqualTo(ElementId.node("hill"));
        assertThat(at("a", withHill(25), AT_20.keepingElsewhere(15, true)).limitedBy())
                .isEqualTo(ElementId.node("a"));
        assertThat(at("a", withHill(25), FireQuestion.pressureAt(30 * LITRE).keepingElsewhere(15, false)))
                .extracting(FireAnswer::verdict, FireAnswer::limitedBy)
                .containsExactly(FireAnswer.Verdict.FAIL, ElementId.node("hill"));
    }

    @Test
    void aNodeThatIsLowAlreadyGivesNothingAndLimitsNobody() {
        FireFlow study = study(withHill(40), AT_20.keepingElsewhere(15, false).requiring(LITRE));
        assertThat(study.lowAlready()).containsExactly("hill");
        assertThat(study.assess(Site.at("a")).flow() / LITRE).isCloseTo(litresAtLoss(30) - 10, within(0.02));
        assertThat(study.assess(Site.at("hill")))
                .extracting(FireAnswer::outcome, FireAnswer::flow, FireAnswer::verdict)
                .containsExactly(FireAnswer.Outcome.LOW_ALREADY, 0.0, FireAnswer.Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aZoneThatAValveShutsOffLimitsOnlyIfItHasUsers(double use) {
        Model.Builder model =
                street().add(junction("b", use)).add(Valve.of("sustainer", "a", "b", ValveType.PSV, 0.2, 40));
        FireAnswer answer = at("a", model, AT_20.keepingElsewhere(15, false));
        assertThat(answer.flow() / LITRE).isCloseTo(litresAtLoss(use > 0 ? 10 : 30) - 10 - use, within(0.02));
    }

    @Test
    void aNodeThatIsCutOffFails() {
        Model.Builder model = street().add(junction("b", 1)).add(pipe("a", "b").withStatus(LinkStatus.CLOSED));
        assertThat(at("b", model, AT_20.requiring(LITRE)))
                .extracting(FireAnswer::outcome, FireAnswer::flow, FireAnswer::verdict)
                .containsExactly(FireAnswer.Outcome.CUT_OFF, 0.0, FireAnswer.Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void aFlowValveLeavesWhatItsZoneDoesNotUse(double use) {
        Model.Builder model = street().add(junction("b", 0))
                .add(junction("c", use))
                .add(Valve.of("meter", "a", "b", ValveType.FCV, 0.2, 12 * LITRE))
                .add(pipe("b", "c"));
        FireAnswer answer = at("c", model, AT_20);
        assertThat(answer.flow() / LITRE).isCloseTo(12 - use, within(0.02));
        assertThat(answer.residualPressure()).isCloseTo(50 - loss(22) - loss(12), within(0.05));
        assertThat(answer.limitedBy()).isEqualTo(ElementId.link("meter"));
        FireAnswer tooMuch = at("c", model, FireQuestion.pressureAt(13 * LITRE));
        assertThat(tooMuch.outcome()).isEqualTo(FireAnswer.Outcome.OVERDRAWN);
        assertThat(tooMuch.verdict()).isEqualTo(FireAnswer.Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 30})
    void aReducingValveHoldsUntilItsInletGivesOut(double setting) {
        Model.Builder model =
                street().add(junction("b", 0)).add(Valve.of("reducer", "a", "b", ValveType.PRV, 0.2, setting));
        assertThat(at("b", model, AT_20).flow() / LITRE).isCloseTo(litresAtLoss(30) - 10, within(0.02));
    }

    @Test
    void aJunctionThatAFixedHeadHoldsHasNoLimit() {
        Model.Builder model =
                street().add(junction("b", 1)).add(Valve.of("open", "source", "b", ValveType.TCV, 0.2, 0));
        assertThat(at("b", model, AT_20.requiring(1)))
                .extracting(FireAnswer::outcome, FireAnswer::verdict)
                .containsExactly(FireAnswer.Outcome.UNLIMITED, FireAnswer.Verdict.PASS);
    }

    /** The hydrant loses a metre for each l/s and stands 2 m high, which leaves the pipe just its loss at 40 l/s. */
    @ParameterizedTest
    @EnumSource(names = {"OPEN", "CLOSED"})
    void aHydrantIsTriedFromClosedAndAlsoWideOpen(LinkStatus status) {
        double head = 32 + loss(40);
        Model.Builder model = fedAt(head)
                .add(junction("a", 10))
                .add(pipe("source", "a"))
                .add(Reservoir.of("air", 2))
                .add(Table.HYDRANT_CURVES, Curve.through("loss", new Point(0, 0), new Point(0.1, 100)))
                .add(Hydrant.of("hydrant", "a", "air", "loss").withStatus(status));
        FireFlow study = study(model, AT_20);
        Site site = Site.hydrantsOf(model.build()).get(0);
        FireAnswer answer = study.assess(site);
        assertThat(answer.staticPressure()).isCloseTo(head - loss(10), within(0.01));
        assertThat(answer.flow() / LITRE).isCloseTo(litresAtLoss(head - 20) - 10, within(0.02));
        assertThat(answer.hydrantFlow() / LITRE).isCloseTo(30, within(0.02));
        assertThat(study.during(answer).orElseThrow().node("a").pressure()).isCloseTo(20, within(0.01));

        HydrantCurve curve = study.curve(site);
        assertThat(curve.supply())
                .hasSize(25)
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(head - loss(10 + point.x() / LITRE), within(0.01)));
        assertThat(curve.supply().get(24).y()).isCloseTo(0, within(0.02));
        assertThat(curve.needed())
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(2 + point.x() / LITRE, within(1e-6)));
        assertThat(curve.wideOpen().y()).isCloseTo(32, within(0.01));
    }

    @Test
    void aNegativeFigureIsRefused() {
        assertThatThrownBy(() -> FireQuestion.flowAt(-1)).hasMessageContaining("residual pressure");
        assertThatThrownBy(() -> FireQuestion.pressureAt(Double.NaN)).hasMessageContaining("fire flow");
    }
}
