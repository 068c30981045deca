package org.waterloop.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;

/** Keeps the {@link Account} of each pump and station of a run, and of them all. */
final class PumpLedger {
    private final Map<String, Book> ofPumps = new LinkedHashMap<>();
    private final Map<String, Book> ofStations = new HashMap<>();

    /** Parts come before what they are part of. */
    private final List<Book> books = new ArrayList<>();

    private final List<Book> listed = new ArrayList<>();
    private final Stations stations;
    private final Book system;
    private final boolean steady;

    PumpLedger(Model model, Stations stations, boolean steady) {
        this.stations = stations;
        this.steady = steady;
        for (Pump pump : stations.pumps()) {
            ofPumps.put(pump.id(), new Book(Account.Kind.PUMP, pump.id(), List.of(), null));
        }
        system = new Book(
                Account.Kind.SYSTEM,
                "",
                Stream.concat(
                                stations.outermost().stream().map(this::of),
                                stations.loosePumps().stream().map(this::of))
                        .toList(),
                null);
        books.addAll(0, ofPumps.values());
        books.add(system);
        listed.add(system);
        model.all(Table.STATIONS).forEach(station -> listed.add(of(station)));
        listed.addAll(ofPumps.values());
    }

    Book of(Pump pump) {
        return Objects.requireNonNull(ofPumps.get(pump.id()));
    }

    private Book of(Station station) {
        Book book = ofStations.get(station.id());
        if (book == null) {
            List<Book> parts = Stream.concat(
                            stations.ownPumps(station).stream().map(this::of),
                            stations.parts(station).stream().map(this::of))
                    .toList();
            Book gauge = station.kind() == Station.Kind.SERIES
                    ? stations.gauge(station).map(this::of).orElse(null)
                    : null;
            book = new Book(Account.Kind.STATION, station.id(), parts, gauge);
            ofStations.put(station.id(), book);
            books.add(book);
        }
        return book;
    }

    /** Works out the stations, once every pump has been noted. */
    void combine() {
        for (int index = ofPumps.size(); index < books.size(); index++) {
            books.get(index).combine();
        }
    }

    /** Lets what was last noted hold for a time. */
    void add(double seconds) {
        for (Book book : books) {
            book.add(seconds);
        }
    }

    /** Gives each account an entry. */
    void report(Duration time) {
        if (!ofPumps.isEmpty()) {
            books.forEach(Book::settle);
            books.forEach(book -> book.entries.add(new Account.Entry(
                    time, book.flow, book.hydraulicPower, book.electricPower, book.costPerVolume, book.totals())));
        }
    }

    double peakPower() {
        return system.peakPower;
    }

    List<Account> accounts() {
        books.forEach(Book::settle);
        return ofPumps.isEmpty()
                ? List.of()
                : listed.stream()
                        .map(book -> new Account(book.kind, book.name, book.entries, book.totals()))
                        .toList();
    }

    /** An account while it is being kept. */
    final class Book {
        private final Account.Kind kind;
        private final String name;
        private final List<Book> parts;
        private final boolean series;

        /** Each once, by however many ways it is reached. */
        private final List<Book> pumps;

        /** The pumps whose flows add up to this one's. */
        private final List<Book> outlets;

        /** The pumps that the water passes first. */
        private final List<Book> inlets;

        private final List<Account.Entry> entries = new ArrayList<>();
        private boolean runs;
        private double flow;
        private double hydraulicPower;
        private double electricPower;
        private double costRate;
        private double costPerVolume;
        private double hydraulicEnergy;
        private double electricEnergy;
        private double peakPower;
        private double volume;
        private double running;
        private double cost;
        private double meanCostPerVolume;

        /** Only a series has a gauge. */
        private Book(Account.Kind kind, String name, List<Book> parts, @Nullable Book gauge) {
            this.kind = kind;
            this.name = name;
            this.parts = parts;
            series = gauge != null;
            pumps = gather(kind, parts, part -> part.pumps);
            inlets = series ? parts.get(0).inlets : gather(kind, parts, part -> part.inlets);
            List<Book> own = gauge != null ? gauge.outlets : gather(kind, parts, part -> part.outlets);
            // A series may carry only some of what its first part pumps, and the system must count all of that, once.
            outlets = kind == Account.Kind.SYSTEM ? inlets : own;
        }

        private List<Book> gather(Account.Kind own, List<Book> from, Function<Book, List<Book>> taken) {
            return own == Account.Kind.PUMP
                    ? List.of(this)
                    : from.stream().map(taken).flatMap(List::stream).distinct().toList();
        }

        /** For a pump; the cost is per second. */
        void note(boolean runs, double flow, double hydraulicPower, double electricPower, double costRate) {
            this.runs = runs;
            this.flow = flow;
            this.hydraulicPower = hydraulicPower;
            this.electricPower = electricPower;
            this.costRate = costRate;
            costPerVolume = flow > 0 ? costRate / flow : Double.NaN;
        }

        private void combine() {
            note(false, 0, 0, 0, 0);
            for (Book pump : pumps) {
                runs |= pump.runs;
                hydraulicPower += pump.hydraulicPower;
                electricPower += pump.electricPower;
                costRate += pump.costRate;
            }
            for (Book outlet : outlets) {
                flow += outlet.flow;
            }
            costPerVolume = perVolume(costRate, flow, part -> part.costPerVolume, part -> part.flow);
        }

        /** Water pays each part of a series, and one of several parts in parallel. */
        private double perVolume(
                double paid, double pumped, ToDoubleFunction<Book> perVolume, ToDoubleFunction<Book> amount) {
            if (pumped <= 0) {
                return Double.NaN;
            }
            if (kind != Account.Kind.STATION) {
                return paid / pumped;
            }
            double sum = 0;
            double weights = 0;
            for (Book part : parts) {
                double weight = amount.applyAsDouble(part);
                if (weight > 0) {
                    sum += perVolume.applyAsDouble(part) * (series ? 1 : weight);
                    weights += weight;
                }
            }
            return series ? sum : sum / weights;
        }

        private void add(double seconds) {
            hydraulicEnergy += hydraulicPower * seconds;
            electricEnergy += electricPower * seconds;
            peakPower = Math.max(peakPower, electricPower);
            volume += flow * seconds;
            running += runs ? seconds : 0;
            cost += costRate * seconds;
        }

        private void settle() {
            meanCostPerVolume = perVolume(cost, volume, part -> part.meanCostPerVolume, part -> part.volume);
        }

        private Account.Totals totals() {
            return steady
                    ? new Account.Totals(
                            Double.NaN,
                            Double.NaN,
                            Math.max(peakPower, electricPower),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            volume > 0 ? meanCostPerVolume : costPerVolume)
                    : new Account.Totals(
                            hydraulicEnergy, electricEnergy, peakPower, volume, running, cost, meanCostPerVolume);
        }
    }
}
