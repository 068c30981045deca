package org.waterloop.study.pumping;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A point at which a pump or a station works. */
public record Duty(double flow, double head, double efficiency) {
    /** Side by side, at the head that their flows give on average. */
    static Duty inParallel(List<Duty> duties) {
        double flow = duties.stream().mapToDouble(Duty::flow).sum();
        double work = duties.stream().mapToDouble(duty -> duty.flow * duty.head).sum();
        return new Duty(flow, work / flow, efficiency(duties, Duty::flow));
    }

    /** One after the other, all at this flow. */
    static Duty inSeries(double flow, List<Duty> duties) {
        return new Duty(flow, duties.stream().mapToDouble(Duty::head).sum(), efficiency(duties, Duty::head));
    }

    /** All that the water gets, over all that is drawn. */
    private static double efficiency(List<Duty> duties, ToDoubleFunction<Duty> share) {
        double drawn = duties.stream()
                .mapToDouble(duty -> share.applyAsDouble(duty) / duty.efficiency)
                .sum();
        return duties.stream().mapToDouble(share).sum() / drawn;
    }

    Duty towards(Duty other, double part) {
        return new Duty(
                flow + part * (other.flow - flow),
                head + part * (other.head - head),
                efficiency + part * (other.efficiency - efficiency));
    }
}
