package org.waterloop.model;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes that take effect together during a run.
 *
 * @param time null is before the run starts
 * @param demandFactor holds until the next situation; null keeps all changes of demand from the situation before
 * @param step the time step until the next situation; null follows the model
 */
public record ChangeSituation(
        String id,
        @Nullable Duration time,
        @Nullable Double demandFactor,
        @Nullable Duration step,
        List<NewValue> values,
        Remarks remarks)
        implements Element {

    public ChangeSituation {
        values = List.copyOf(values);
    }

    public static ChangeSituation of(String id, @Nullable Duration time, NewValue... values) {
        return new ChangeSituation(id, time, 1.0, null, List.of(values), Remarks.NONE);
    }

    @Override
    public ChangeSituation withId(String id) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }

    public ChangeSituation withTime(@Nullable Duration time) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }

    public ChangeSituation withDemandFactor(@Nullable Double demandFactor) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }

    public ChangeSituation withStep(@Nullable Duration step) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }

    public ChangeSituation withValues(List<NewValue> values) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }

    @Override
    public ChangeSituation withRemarks(Remarks remarks) {
        return new ChangeSituation(id, time, demandFactor, step, values, remarks);
    }
}
