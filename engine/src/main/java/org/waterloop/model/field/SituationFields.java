package org.waterloop.model.field;

import java.time.Duration;
import java.util.List;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Dimension;
import org.waterloop.model.ValueType;

/** The fields of a change situation. */
public final class SituationFields {
    public static final Field<Duration> TIME = Field.optional(
            ChangeSituation.class,
            "situation_time",
            "Time",
            new ValueType.Time(Duration.ZERO),
            ChangeSituation::time,
            ChangeSituation::withTime);
    public static final Field<Double> DEMAND_FACTOR = Field.optional(
            ChangeSituation.class,
            "situation_factor",
            "Demand factor",
            ValueType.Decimal.notNegative(Dimension.NONE),
            ChangeSituation::demandFactor,
            ChangeSituation::withDemandFactor);
    public static final Field<Duration> STEP = Field.optional(
            ChangeSituation.class,
            "situation_step",
            "Time step",
            new ValueType.Time(Duration.ofSeconds(1)),
            ChangeSituation::step,
            ChangeSituation::withStep);

    static final List<Field<?>> ALL = List.of(TIME, DEMAND_FACTOR, STEP);

    private SituationFields() {}
}
