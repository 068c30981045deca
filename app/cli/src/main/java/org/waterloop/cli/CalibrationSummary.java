package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Estimate;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.Misfit;
import org.waterloop.study.calibration.Observable;

/** The tables that tell how a model agrees with measurements, and what a fit found. */
final class CalibrationSummary {
    private static final Numerals NUMERALS = new Numerals(Locale.ROOT);

    private CalibrationSummary() {}

    static void print(String subject, Model model, Agreement before, @Nullable Fit fit, PrintWriter out) {
        Units units = Units.of(model.options());
        out.println(subject + ": " + Summary.size(model) + "; "
                + Summary.count(before.pairs().size(), "measurement") + " from "
                + Summary.count(before.gauges().size(), "gauge"));
        errors("Calculated less measured", before, units, out);
        if (fit != null) {
            factors(fit, out);
            errors("After the fit", fit.after(), units, out);
        }
    }

    private static void errors(String title, Agreement agreement, Units units, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Quantity", "Place", "Count", "Mean", "RMS", "Largest", "Correlation"));
        for (Observable quantity : agreement.quantities()) {
            Unit unit = units.unit(quantity.dimension());
            String name = quantity.key() + " (" + unit.symbol() + ")";
            List<Gauge> gauges = agreement.gauges().stream()
                    .filter(gauge -> gauge.quantity() == quantity)
                    .toList();
            gauges.forEach(gauge -> rows.add(row(name, gauge.place(), agreement.at(gauge), unit)));
            if (gauges.size() > 1) {
                rows.add(row(name, "(all)", agreement.of(quantity), unit));
            }
        }
        table(title, rows, Set.of(0, 1), out);
        if (Double.isFinite(agreement.score())) {
            out.println("  The errors are " + NUMERALS.fixed(agreement.score(), 2) + " times their uncertainty (RMS).");
        }
    }

    private static List<String> row(String quantity, String place, Misfit misfit, Unit unit) {
        return List.of(
                quantity,
                place,
                Integer.toString(misfit.count()),
                NUMERALS.fixed(unit.fromModel(misfit.mean()), 3),
                NUMERALS.fixed(unit.fromModel(misfit.rootMeanSquare()), 3),
                NUMERALS.fixed(unit.fromModel(misfit.largest()), 3),
                NUMERALS.fixed(misfit.correlation(), 3));
    }

    private static void factors(Fit fit, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Group", "Members", "Factor", "95 % from", "to", "Standing", "Trades off against"));
        for (Estimate estimate : fit.estimates()) {
            Group partner = estimate.partner();
            rows.add(List.of(
                    estimate.group().name().text(),
                    Integer.toString(estimate.group().members().size()),
                    NUMERALS.fixed(estimate.factor(), 3),
                    NUMERALS.fixed(estimate.low(), 3),
                    NUMERALS.fixed(estimate.high(), 3),
                    estimate.standing().inWords() + (estimate.standing().isLeftAlone() ? ", left alone" : ""),
                    partner == null ? "" : partner.name().text()));
        }
        table("Factors, from " + Summary.count(fit.runs(), "run"), rows, Set.of(0, 5, 6), out);
    }

    private static void table(String title, List<List<String>> rows, Set<Integer> texts, PrintWriter out) {
        out.println();
        out.println(title);
        TextTable.print(rows, column -> !texts.contains(column), out);
    }
}
