package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;

class ColumnsTest {
    @Test
    void aWholeColumnHoldsWhatEachElementGives() {
        for (int seed = 0; seed < 20; seed++) {
            Model model = RandomNetworks.withDevices(seed)
                    .with(Options.QUALITY, seed % 2 == 0 ? QualityKind.AGE : QualityKind.NONE);
            Results results = Simulation.of(model).run();
            Columns columns = new Columns(results.snapshot(0));
            for (int period : List.of(1, 3)) {
                compare(
                        columns,
                        results.snapshot(period),
                        NodeQuantity.values(),
                        model.nodes().size());
                compare(
                        columns,
                        results.snapshot(period),
                        LinkQuantity.values(),
                        model.links().size());
            }
        }
    }

    private static void compare(Columns columns, Snapshot snapshot, Quantity[] quantities, int count) {
        for (Quantity quantity : quantities) {
            double[] values = new double[count];
            columns.read(snapshot, quantity, values);
            for (int position = 0; position < count; position++) {
                double expected = quantity.read(snapshot, position);
                assertThat(values[position])
                        .as(quantity.key())
                        .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-12 * Math.abs(expected)));
            }
        }
    }
}
