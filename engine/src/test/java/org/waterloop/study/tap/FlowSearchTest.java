package org.waterloop.study.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowSearchTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.03, 0.4})
    void aPipesLossTakesFewSolves(double guess) {
        AtomicInteger solves = new AtomicInteger();
        DoubleUnaryOperator loss = flow -> Math.pow(flow + 0.01, 1.852) - Math.pow(0.01, 1.852);
        FlowSearch.Limit limit = FlowSearch.find(
                flow -> {
                    solves.incrementAndGet();
                    return loss.applyAsDouble(flow) / loss.applyAsDouble(0.05);
                },
                guess);
        assertThat(limit.flow()).isCloseTo(0.05, within(1e-5));
        assertThat(solves.get()).isLessThanOrEqualTo(6);
    }

    @Test
    void aJumpIsApproachedFromBelow() {
        FlowSearch.Limit limit = FlowSearch.find(flow -> flow <= 0.05 ? flow : Double.POSITIVE_INFINITY, 1);
        assertThat(limit.flow()).isBetween(0.04999, 0.05);
        assertThat(limit.telling()).isBetween(0.05, 0.05001);
    }

    @Test
    void aLimitAmongFlowsThatCannotBeSolvedIsUnknown() {
        assertThat(FlowSearch.find(flow -> flow < 0.5 ? flow : Double.NaN, 0.1).flow())
                .isNaN();
        assertThat(FlowSearch.find(flow -> flow < 2 ? flow : Double.NaN, 10).flow())
                .isCloseTo(1, within(2e-4));
    }

    @Test
    void theSearchEndsWhenAllOrNothingIsTooMuch() {
        assertThat(FlowSearch.find(flow -> 0, 0.1).flow()).isInfinite();
        assertThat(FlowSearch.find(flow -> 2, 0.1).flow()).isZero();
    }
}
