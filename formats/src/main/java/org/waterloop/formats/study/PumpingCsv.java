package org.waterloop.formats.study;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.waterloop.formats.text.CsvWriter;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.simulation.Account;

/** Writes pumping_totals.csv, with a row for the system and each station and pump, and pumping.csv, with one for each time too. */
public final class PumpingCsv {

    private PumpingCsv() {}

    public static void writeTotals(List<Account> accounts, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "id",
                "kind",
                "hydraulic_kwh",
                "electric_kwh",
                "peak_kw",
                "volume_m3",
                "running_h",
                "cost",
                "cost_per_m3"));
        for (Account account : accounts) {
            totals(account.total(), name(account, csv))
                    .number(account.total().costPerVolume())
                    .endRow();
        }
    }

    public static void writeTimes(List<Account> accounts, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "time_s",
                "id",
                "kind",
                "flow_m3_h",
                "hydraulic_kw",
                "electric_kw",
                "cost_per_m3",
                "hydraulic_kwh_in_period",
                "electric_kwh_in_period",
                "hydraulic_kwh",
                "electric_kwh",
                "peak_kw",
                "volume_m3",
                "running_h",
                "cost"));
        for (Account account : accounts) {
            double hydraulicBefore = 0;
            double electricBefore = 0;
            for (Account.Entry entry : account.entries()) {
                Account.Totals soFar = entry.soFar();
                name(account, csv.whole(entry.time().toSeconds()))
                        .number(entry.flow() * Times.HOUR)
                        .number(entry.hydraulicPower() / 1000)
                        .number(entry.electricPower() / 1000)
                        .number(entry.costPerVolume())
                        .number(Unit.KILOWATT_HOUR.fromModel(soFar.hydraulicEnergy() - hydraulicBefore))
                        .number(Unit.KILOWATT_HOUR.fromModel(soFar.electricEnergy() - electricBefore));
                totals(soFar, csv).endRow();
                hydraulicBefore = soFar.hydraulicEnergy();
                electricBefore = soFar.electricEnergy();
            }
        }
    }

    private static CsvWriter name(Account account, CsvWriter csv) {
        return csv.text(account.name()).word(account.kind());
    }

    private static CsvWriter totals(Account.Totals totals, CsvWriter csv) {
        return csv.number(Unit.KILOWATT_HOUR.fromModel(totals.hydraulicEnergy()))
                .number(Unit.KILOWATT_HOUR.fromModel(totals.electricEnergy()))
                .number(totals.peakPower() / 1000)
                .number(totals.volume())
                .number(totals.runningSeconds() / Times.HOUR)
                .number(totals.cost());
    }
}
