package org.waterloop.desktop.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.waterloop.simulation.Progress;

class AbandonableTest {
    @Test
    void cancellingDoesNotWaitForTheWork() {
        CompletableFuture<String> endless = new CompletableFuture<>();

        assertThatThrownBy(() -> new Abandonable<>(endless::join).apply(fraction -> false))
                .isInstanceOf(CancellationException.class);
        endless.complete("late");
    }

    @Test
    void theResultOrTheRefusalComesAsItIs() {
        RuntimeException refusal = new IllegalArgumentException();

        assertThat(new Abandonable<>(() -> "copy").apply(Progress.NONE)).isEqualTo("copy");
        assertThatThrownBy(() -> new Abandonable<>(() -> {
                            throw refusal;
                        })
                        .apply(Progress.NONE))
                .isSameAs(refusal);
    }
}
