package org.waterloop.formats.tdhnet.file;

import java.util.List;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Unit;

/** The five systems of units that a TdhNet file can be in. */
public final class SystemUnits {
    /** By their codes. */
    public static final List<FlowUnit> FLOW_UNITS =
            List.of(FlowUnit.GPM, FlowUnit.CFS, FlowUnit.MGD, FlowUnit.LPS, FlowUnit.LPM);

    /** The manual gives the power of a pump in horsepower, whatever the other units are. */
    public static final Unit HORSEPOWER = new Unit("hp", 745.7);

    private SystemUnits() {}

    /** The options with the nearest units that TdhNet has. */
    public static Options nearest(Options options) {
        FlowUnit flow = options.get(Options.FLOW_UNIT);
        FlowUnit other = flow.isMetric() ? FlowUnit.LPS : FlowUnit.MGD;
        return options.with(Options.FLOW_UNIT, FLOW_UNITS.contains(flow) ? flow : other)
                .with(Options.PRESSURE_UNIT, flow.isMetric() ? PressureUnit.METRE : PressureUnit.PSI);
    }
}
