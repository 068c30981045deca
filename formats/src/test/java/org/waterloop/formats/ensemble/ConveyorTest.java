package org.waterloop.formats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.study.Cases;

class ConveyorTest {
    private static final List<Integer> CASES = IntStream.range(0, 500).boxed().toList();

    @Test
    void answersComeInOrderAndNoCaseStartsBeforeThereIsRoomForIt() {
        AtomicInteger started = new AtomicInteger();
        List<Integer> answers = new ArrayList<>();
        new Conveyor(new Cases(4, fraction -> true), 6)
                .<Integer, Integer>run(
                        CASES,
                        () -> number -> {
                            started.incrementAndGet();
                            return number;
                        },
                        answer -> {
                            assertThat(started.get()).isLessThanOrEqualTo(answer + 6);
                            answers.add(answer);
                        });
        assertThat(answers).isEqualTo(CASES);
    }

    @Test
    void theFailureOfACaseReachesTheCallerAfterTheAnswersBeforeIt() {
        List<Integer> answers = new ArrayList<>();
        assertThatThrownBy(() -> new Conveyor(new Cases(3, fraction -> true), 9)
                        .<Integer, Integer>run(CASES, () -> number -> 2 / (2 - number), answers::add))
                .isInstanceOf(ArithmeticException.class);
        assertThat(answers).containsExactly(1, 2);
    }
}
