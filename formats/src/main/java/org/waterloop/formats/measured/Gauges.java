package org.waterloop.formats.measured;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Observable;

/** Finds the quantities, places and units that a file names, in English or Dutch and in any letter case. */
final class Gauges {
    private static final Map<String, Observable> QUANTITIES = Map.ofEntries(
            Map.entry("pressure", Observable.PRESSURE),
            Map.entry("druk", Observable.PRESSURE),
            Map.entry("head", Observable.HEAD),
            Map.entry("stijghoogte", Observable.HEAD),
            Map.entry("flow", Observable.FLOW),
            Map.entry("debiet", Observable.FLOW),
            Map.entry("volumestroom", Observable.FLOW),
            Map.entry("level", Observable.LEVEL),
            Map.entry("niveau", Observable.LEVEL),
            Map.entry("waterstand", Observable.LEVEL));

    private static final Map<String, String> SPELLINGS =
            Map.of("mwk", "m", "mwc", "m", "mh2o", "m", "m3/u", "m3/h", "m3/uur", "m3/h", "m3/hr", "m3/h");

    private final Model model;
    private final Units units;
    private final Map<Gauge, Gauge> found = new HashMap<>();

    Gauges(Model model) {
        this.model = model;
        units = Units.of(model.options());
    }

    Model model() {
        return model;
    }

    static Optional<Observable> quantity(String word) {
        return Optional.ofNullable(QUANTITIES.get(Words.fold(word).toLowerCase(Locale.ROOT)));
    }

    boolean has(Table<?> table, String name) {
        return model.all(table).has(spelling(table, name));
    }

    /** Only a link has a flow, and it has nothing else; at a node it would be a guess. */
    Optional<Observable> onlyQuantityAt(String place) {
        return has(Table.LINKS, place) && !has(Table.NODES, place) ? Optional.of(Observable.FLOW) : Optional.empty();
    }

    /** Throws a {@link ProblemException} if the model cannot have it. */
    Gauge find(String place, Observable quantity) {
        return found.computeIfAbsent(new Gauge(place, quantity), written -> {
            Gauge gauge = spelled(place, quantity);
            ProblemException.throwIfErrors(gauge.objectionIn(model).stream().toList());
            return gauge;
        });
    }

    Gauge spelled(String place, Observable quantity) {
        return new Gauge(spelling(quantity.table(), place), quantity);
    }

    private String spelling(Table<?> table, String name) {
        if (model.all(table).has(name)) {
            return name;
        }
        String wanted = composed(name);
        List<String> alike = model.all(table).stream()
                .map(Element::id)
                .filter(id -> composed(id).equalsIgnoreCase(wanted))
                .toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    /** The model's own for an empty symbol. Throws a {@link ProblemException} for one that does not suit the quantity. */
    Unit unit(String symbol, Observable quantity) {
        if (symbol.isEmpty()) {
            return units.unit(quantity.dimension());
        }
        List<Unit> known = switch (quantity) {
            case PRESSURE ->
                Stream.of(PressureUnit.values())
                        .map(unit -> unit.unit(model.options().get(Options.SPECIFIC_GRAVITY)))
                        .toList();
            case FLOW -> Stream.of(FlowUnit.values()).map(FlowUnit::unit).toList();
            case HEAD -> List.of(Unit.METRE, new Unit("m NAP", 1), Unit.FOOT);
            case LEVEL -> List.of(Unit.METRE, new Unit("cm", 0.01), Unit.FOOT);
        };
        String wanted = plain(symbol);
        return known.stream()
                .filter(unit -> plain(unit.symbol()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new ProblemException(Problem.error(
                        "the unit {0} does not suit this quantity; use one of {1}",
                        symbol, known.stream().map(Unit::symbol).collect(Collectors.joining(", ")))));
    }

    /** Some systems store an accent apart from its letter. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static String plain(String symbol) {
        String plain = Normalizer.normalize(symbol, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s+^]", "");
        return SPELLINGS.getOrDefault(plain, plain);
    }
}
