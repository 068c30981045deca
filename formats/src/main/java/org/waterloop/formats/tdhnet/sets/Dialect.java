package org.waterloop.formats.tdhnet.sets;

import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Units;

/**
 * The names and units in which a file speaks of a model.
 *
 * @param flow settles the other units too
 */
public record Dialect(Keys keys, FlowUnit flow) {
    /** As in a whole file, whose model has its units. */
    static Dialect of(Keys keys, Model model) {
        return new Dialect(keys, model.options().get(Options.FLOW_UNIT));
    }

    Options notation(Options options) {
        return options.with(Options.FLOW_UNIT, flow)
                .with(Options.PRESSURE_UNIT, flow.isMetric() ? PressureUnit.METRE : PressureUnit.PSI);
    }

    Units units(Options options) {
        return Units.of(notation(options));
    }
}
