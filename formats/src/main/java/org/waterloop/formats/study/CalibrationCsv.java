package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.study.calibration.Agreement;
import org.waterloop.study.calibration.Estimate;
import org.waterloop.study.calibration.Fit;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Group;
import org.waterloop.study.calibration.Measurement;
import org.waterloop.study.calibration.Misfit;
import org.waterloop.study.calibration.Observable;

/** Writes the tables of a calibration, in the model's units. Without a fit there is only the stage "before". */
public final class CalibrationCsv {
    private final Units units;
    private final Map<String, Agreement> stages = new LinkedHashMap<>();

    public CalibrationCsv(Units units, Agreement before, @Nullable Agreement after) {
        this.units = units;
        stages.put("before", before);
        if (after != null) {
            stages.put("after", after);
        }
    }

    /** A row for each gauge, and one without a place for each quantity. */
    public void writeStatistics(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("stage", "place", "quantity", "unit", "count", "mean", "rms", "largest", "correlation"));
        for (Map.Entry<String, Agreement> stage : stages.entrySet()) {
            Agreement agreement = stage.getValue();
            for (Gauge gauge : agreement.gauges()) {
                misfit(csv.text(stage.getKey()).text(gauge.place()), gauge.quantity(), agreement.at(gauge));
            }
            for (Observable quantity : agreement.quantities()) {
                misfit(csv.text(stage.getKey()).text(""), quantity, agreement.of(quantity));
            }
        }
    }

    private void misfit(CsvWriter csv, Observable quantity, Misfit misfit) throws IOException {
        Unit unit = units.unit(quantity.dimension());
        csv.text(quantity.key())
                .text(unit.symbol())
                .whole(misfit.count())
                .number(unit.fromModel(misfit.mean()))
                .number(unit.fromModel(misfit.rootMeanSquare()))
                .number(unit.fromModel(misfit.largest()))
                .number(misfit.correlation())
                .endRow();
    }

    /** A row for each measurement, with a column of calculated values for each stage. */
    public void writeComparison(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(Stream.concat(
                        Stream.of("time_s", "place", "quantity", "unit", "measured", "uncertainty"),
                        stages.keySet().stream())
                .toList());
        List<Agreement.Pair> pairs = stages.values().iterator().next().pairs();
        for (int index = 0; index < pairs.size(); index++) {
            Measurement measured = pairs.get(index).measured();
            Unit unit = units.unit(measured.gauge().quantity().dimension());
            csv.whole(measured.time().toSeconds())
                    .text(measured.gauge().place())
                    .text(measured.gauge().quantity().key())
                    .text(unit.symbol())
                    .number(unit.fromModel(measured.value()))
                    .number(unit.fromModel(measured.uncertainty()));
            for (Agreement stage : stages.values()) {
                csv.number(unit.fromModel(stage.pairs().get(index).calculated()));
            }
            csv.endRow();
        }
    }

    /** A row for each group that was fitted. */
    public static void writeFactors(Fit fit, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("kind", "group", "members", "factor", "low", "high", "standing", "partner", "correlation"));
        for (Estimate estimate : fit.estimates()) {
            Group partner = estimate.partner();
            csv.word(estimate.group().kind())
                    .text(estimate.group().name().text())
                    .whole(estimate.group().members().size())
                    .number(estimate.factor())
                    .number(estimate.low())
                    .number(estimate.high())
                    .word(estimate.standing())
                    .text(partner == null ? "" : partner.name().text())
                    .number(estimate.correlation())
                    .endRow();
        }
    }
}
