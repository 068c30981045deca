package org.waterloop.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BatchesTest {
    private static final long SECOND = 1_000_000_000;

    private final Batches batches = new Batches(8_000_000);

    @Test
    void startSmallAndGrowUntilTheyTakeTwoSeconds() {
        assertThat(batches.next(10_000, 2)).isEqualTo(4);
        batches.learn(4, SECOND / 25, 400);
        assertThat(batches.next(10_000, 2)).isEqualTo(32);
        batches.learn(100, SECOND, 10_000);
        assertThat(batches.next(10_000, 2)).isEqualTo(200);
    }

    @Test
    void shrinkTowardsTheEnd() {
        batches.learn(100, SECOND, 10_000);

        assertThat(batches.next(80, 2)).isEqualTo(20);
        assertThat(batches.next(3, 2)).isEqualTo(3);
    }

    @Test
    void largeAnswersUnderWayFitTheRoom() {
        batches.learn(10, SECOND / 100, 10_000_000);

        assertThat(batches.underWay(2)).isEqualTo(4);
        assertThat(batches.next(10_000, 2)).isEqualTo(2);
        assertThat(batches.underWay(500)).isEqualTo(8);
        assertThat(batches.next(10_000, 500)).isEqualTo(1);
    }
}
