package org.waterloop.figures.measure;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Units;

/** Names the unit of a number that is kept outside its model, so that it keeps its meaning in another. */
public final class UnitNames {
    private UnitNames() {}

    /** The symbol in which the measure is shown. Roughnesses without a unit have the letter of their formula. */
    public static String of(Measure measure, Situation situation) {
        String symbol = measure.unit(situation).symbol();
        if (measure.attribute().dimension() != Dimension.ROUGHNESS || !symbol.isEmpty()) {
            return symbol;
        }
        return situation.model().options().get(Options.HEAD_LOSS_FORMULA) == HeadLossFormula.HAZEN_WILLIAMS ? "C" : "n";
    }

    /**
     * What one of the named unit is in the situation's own; no name stands for that unit itself. Empty if they measure
     * different things, as hours of age and milligrams of chlorine do.
     */
    public static OptionalDouble factor(String name, Measure measure, Situation situation) {
        if (name.isEmpty() || same(name, of(measure, situation))) {
            return OptionalDouble.of(1);
        }
        Options options = situation.model().options();
        return Stream.concat(
                        Stream.of(FlowUnit.values()).map(unit -> options.with(Options.FLOW_UNIT, unit)),
                        Stream.of(PressureUnit.values()).map(unit -> options.with(Options.PRESSURE_UNIT, unit)))
                .map(other -> Units.of(other).unit(measure.attribute().dimension()))
                .filter(unit -> same(name, unit.symbol()))
                .mapToDouble(unit -> unit.size() / measure.unit(situation).size())
                .findFirst();
    }

    /** Few keyboards have raised digits. */
    private static boolean same(String name, String symbol) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .equalsIgnoreCase(Normalizer.normalize(symbol, Normalizer.Form.NFKC));
    }
}
