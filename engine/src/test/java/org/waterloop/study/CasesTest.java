package org.waterloop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CasesTest {
    private final List<Integer> numbers = IntStream.range(0, 500).boxed().toList();

    @Test
    void theAnswersComeInTheOrderOfTheCases() {
        assertThat(new Cases(4, fraction -> true).solve(numbers, number -> 2 * number))
                .isEqualTo(IntStream.range(0, 500)
                        .map(number -> 2 * number)
                        .boxed()
                        .toList());
    }

    @Test
    void cancellingLeavesTheOtherCasesUndone() {
        AtomicInteger done = new AtomicInteger();
        assertThatThrownBy(
                        () -> new Cases(1, fraction -> fraction < 0.1).solve(numbers, number -> done.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(done).hasValue(50);
    }

    @Test
    void aFaultOnAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> new Cases(3, fraction -> true).solve(numbers, number -> 1 / (number - 400)))
                .isInstanceOf(ArithmeticException.class);
    }
}
