package org.waterloop.model;

import java.util.List;

/** A forecast of demand, as periods in rising order of their first year. */
public record Growth(String id, List<Period> periods, Remarks remarks) implements Element {
    /** From its first year up to the next period, each year adds this share of the original demand. */
    public record Period(int firstYear, double yearlyRate) {}

    public Growth {
        periods = List.copyOf(periods);
    }

    /** Growth is linear: the years' shares are added, not compounded. */
    public double factorIn(int year) {
        double factor = 1;
        for (int index = 0; index < periods.size(); index++) {
            Period period = periods.get(index);
            int end = index + 1 < periods.size()
                    ? Math.min(year, periods.get(index + 1).firstYear())
                    : year;
            factor += period.yearlyRate() * Math.max(0, end - period.firstYear());
        }
        return factor;
    }

    @Override
    public Growth withId(String id) {
        return new Growth(id, periods, remarks);
    }

    public Growth withPeriods(List<Period> periods) {
        return new Growth(id, periods, remarks);
    }

    @Override
    public Growth withRemarks(Remarks remarks) {
        return new Growth(id, periods, remarks);
    }
}
