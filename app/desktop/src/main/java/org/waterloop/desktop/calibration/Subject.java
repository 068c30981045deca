package org.waterloop.desktop.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Misfit;
import org.waterloop.study.calibration.Observable;

/** One gauge, or all gauges of a quantity: a row of the statistics, and what a plot shows. */
record Subject(Observable quantity, Optional<Gauge> gauge) {

    static Subject of(Gauge gauge) {
        return new Subject(gauge.quantity(), Optional.of(gauge));
    }

    /** Each quantity, followed by its gauges. */
    static List<Subject> allIn(Agreement agreement) {
        return agreement.quantities().stream()
                .map(quantity -> new Subject(quantity, Optional.empty()))
                .flatMap(all ->
                        Stream.concat(Stream.of(all), all.gaugesIn(agreement).map(Subject::of)))
                .toList();
    }

    Stream<Gauge> gaugesIn(Agreement agreement) {
        return gauge.isPresent()
                ? gauge.stream()
                : agreement.gauges().stream().filter(each -> each.quantity() == quantity);
    }

    Misfit misfitIn(Agreement agreement) {
        return gauge.map(agreement::at).orElseGet(() -> agreement.of(quantity));
    }

    String place() {
        return gauge.map(Gauge::place).orElseGet(() -> Messages.get("calibration.allPlaces"));
    }

    String title() {
        return Calibrated.nameOf(quantity) + ", " + place();
    }
}
