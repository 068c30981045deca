package org.waterloop.formats.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.simulation.Results;

/** Results as a binary results file holds them, period by period or as a statistic. The text report shares them. */
final class OutValues {
    private final Results results;
    private final Model model;
    private final OutColumns columns;

    /** Positions in the model: junctions come before the other nodes. */
    final int[] nodes;

    OutValues(Results results) {
        this.results = results;
        model = results.model();
        columns = new OutColumns(model);
        nodes = columns.nodes;
    }

    Options.Statistic statistic() {
        return model.options().get(Options.STATISTIC);
    }

    /** A statistic takes the place of all periods. */
    int periodCount() {
        return statistic() == Options.Statistic.NONE ? results.periodCount() : Math.min(1, results.periodCount());
    }

    float[] column(int period, OutColumn column) {
        return statistic() == Options.Statistic.NONE
                ? columns.read(results.snapshot(period), column).clone()
                : summarise(column);
    }

    /** Flows count without their sign, and a link is open if its statistic of being open comes to a half or more. */
    private float[] summarise(OutColumn column) {
        DoubleSummaryStatistics[] all = new DoubleSummaryStatistics
                [column.isOfNodes() ? nodes.length : model.links().size()];
        Arrays.setAll(all, index -> new DoubleSummaryStatistics());
        for (int period = 0; period < results.periodCount(); period++) {
            float[] values = columns.read(results.snapshot(period), column);
            for (int index = 0; index < all.length; index++) {
                float value = column == OutColumn.FLOW ? Math.abs(values[index]) : values[index];
                all[index].accept(column == OutColumn.STATUS ? (value >= OutColumn.OPEN ? 1 : 0) : value);
            }
        }
        float[] summary = new float[all.length];
        for (int index = 0; index < all.length; index++) {
            double value = switch (statistic()) {
                case AVERAGE, NONE -> all[index].getAverage();
                case MINIMUM -> all[index].getMin();
                case MAXIMUM -> all[index].getMax();
                case RANGE -> all[index].getMax() - all[index].getMin();
            };
            summary[index] =
                    column == OutColumn.STATUS ? (value >= 0.5 ? OutColumn.OPEN : OutColumn.CLOSED) : (float) value;
        }
        return summary;
    }
}
