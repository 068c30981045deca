package org.waterloop.formats.epanet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Cracks;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Says which lines the links need. A status or setting that the file has under [STATUS] stays there. */
final class LinkWriter {
    private final Model model;
    private final Units units;
    private final Map<String, List<Row>> statusRows;

    LinkWriter(Model model, Units units, Draft present) {
        this.model = model;
        this.units = units;
        this.statusRows = present.claims("STATUS");
    }

    List<Block> blocks() {
        List<Link> links = model.links();
        return List.of(
                Block.declaring("PIPES", links, Pipe.class, this::pipe),
                Block.declaring("PUMPS", links, Pump.class, this::pump),
                Block.declaring("VALVES", links, Valve.class, this::valve),
                Block.unordered(
                        "STATUS",
                        links.stream()
                                .flatMap(link -> status(link).stream()
                                        .map(word -> Entry.of(link.id(), Phrase.of(Words.quote(link.id()), word))))),
                Block.unordered("LEAKAGE", links.stream().flatMap(this::cracks)),
                Block.unordered("ENERGY", links.stream().flatMap(LinkWriter::energy)));
    }

    private Phrase pipe(Pipe pipe) {
        LinkStatus status = statusRows.containsKey(pipe.id()) ? LinkStatus.OPEN : pipe.status();
        return CommonRows.start(pipe)
                .and(units, Dimension.LENGTH, pipe.length())
                .and(units, Dimension.DIAMETER, pipe.diameter())
                .and(units, Dimension.ROUGHNESS, pipe.roughness())
                .and(Numbers.format(pipe.minorLoss()), pipe.checkValve() ? "CV" : status.name());
    }

    private Phrase pump(Pump pump) {
        Phrase phrase = pump.curve() == null
                ? CommonRows.start(pump).and("POWER").and(units, Dimension.POWER, pump.power())
                : CommonRows.start(pump).and("HEAD").andName(pump.curve());
        if (pump.speed() != 1 && status(pump).filter(Numbers::isNumber).isEmpty()) {
            phrase = phrase.and("SPEED", Numbers.format(pump.speed()));
        }
        return pump.speedPattern() == null ? phrase : phrase.and("PATTERN").andName(pump.speedPattern());
    }

    private Phrase valve(Valve valve) {
        return CommonRows.phrase(valve, units).andName(valve.type() == ValveType.PCV ? valve.curve() : null);
    }

    /** The word for a link under [STATUS], if it needs one. */
    private Optional<String> status(Link link) {
        List<Row> rows = statusRows.getOrDefault(link.id(), List.of());
        boolean listed = !rows.isEmpty();
        boolean byNumber = listed && Numbers.isNumber(rows.get(rows.size() - 1).word(1));
        Optional<String> word = Optional.of(link.status().name());
        if (link instanceof Valve valve) {
            if (valve.status() != LinkStatus.ACTIVE) {
                return word;
            }
            String setting = Numbers.format(units.fromModel(valve.type().setting(), valve.setting()));
            return byNumber && CommonRows.hasSetting(valve) ? Optional.of(setting) : Optional.empty();
        }
        if (link instanceof Pump pump) {
            // OPEN would reset the speed, and a speed of 0 would close the pump.
            boolean closed = pump.status() == LinkStatus.CLOSED;
            if (listed && closed == (pump.speed() == 0) && (byNumber || (!closed && pump.speed() != 1))) {
                return Optional.of(Numbers.format(pump.speed()));
            }
            return closed || (listed && pump.speed() == 1) ? word : Optional.empty();
        }
        return listed ? word : Optional.empty();
    }

    private Stream<Entry> cracks(Link link) {
        if (!(link instanceof Pipe pipe) || pipe.cracks().equals(Cracks.NONE)) {
            return Stream.empty();
        }
        return Stream.of(Entry.of(
                pipe.id(),
                Phrase.of(Words.quote(pipe.id()))
                        .and(units, Dimension.CRACK_AREA, pipe.cracks().area())
                        .and(units, Dimension.CRACK_EXPANSION, pipe.cracks().expansion())));
    }

    private static Stream<Entry> energy(Link link) {
        if (!(link instanceof Pump pump)) {
            return Stream.empty();
        }
        PumpEnergy energy = pump.energy();
        Double price = energy.price();
        return Stream.of(
                energy(pump, "EFFICIENCY", energy.efficiencyCurve()),
                energy(pump, "PRICE", price == null || price == 0 ? null : Numbers.format(price)),
                energy(pump, "PATTERN", energy.pricePattern()));
    }

    private static Entry energy(Pump pump, String keyword, @Nullable String value) {
        Phrase phrase = Phrase.of("PUMP", Words.quote(pump.id()), keyword).andName(value);
        return Entry.of(keyword + " " + pump.id(), value == null ? List.of() : List.of(phrase));
    }
}
