package org.waterloop.formats.demand;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;

/** The units in which a file may give its demands. */
public final class DemandUnits {
    /** Billing systems give a year's use. */
    private static final Unit YEARLY = new Unit("m³/year", 1.0 / (365 * Times.DAY));

    private DemandUnits() {}

    public static List<Unit> all() {
        return Stream.concat(Stream.of(FlowUnit.values()).map(FlowUnit::unit), Stream.of(YEARLY))
                .toList();
    }

    /** By its symbol as people type it, in English or Dutch, or by EPANET's name. */
    public static Optional<Unit> named(String text) {
        return Stream.of(FlowUnit.values())
                .filter(unit -> unit.name().equalsIgnoreCase(text))
                .map(FlowUnit::unit)
                .findFirst()
                .or(() -> all().stream()
                        .filter(unit -> plain(unit.symbol()).equals(plain(text)))
                        .findFirst());
    }

    private static String plain(String symbol) {
        return Normalizer.normalize(symbol, Normalizer.Form.NFKD)
                .replaceAll("[\\s^]", "")
                // A millilitre is no megalitre.
                .replaceFirst("^m(?=[lL]/)", "milli")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/(u|uur|hr|hour)$", "/h")
                .replaceFirst("/(dag|day)$", "/d")
                .replaceFirst("/(a|j|y|yr|jr|jaar)$", "/year");
    }
}
