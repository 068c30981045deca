package org.waterloop.formats.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Limits;
import org.waterloop.simulation.Account;

/** Stores the accounts of pumps and stations. */
final class AccountCodec {
    private AccountCodec() {}

    static void write(List<Account> accounts, DataOutputStream out) throws IOException {
        out.writeInt(accounts.size());
        for (Account account : accounts) {
            out.writeUTF(account.kind().name());
            MessageCodec.writeText(account.name(), out);
            out.writeInt(account.entries().size());
            for (Account.Entry entry : account.entries()) {
                out.writeLong(entry.time().toSeconds());
                SummaryCodec.write(
                        out, entry.flow(), entry.hydraulicPower(), entry.electricPower(), entry.costPerVolume());
                write(entry.soFar(), out);
            }
            write(account.total(), out);
        }
    }

    private static void write(Account.Totals totals, DataOutputStream out) throws IOException {
        SummaryCodec.write(
                out,
                totals.hydraulicEnergy(),
                totals.electricEnergy(),
                totals.peakPower(),
                totals.volume(),
                totals.runningSeconds(),
                totals.cost(),
                totals.costPerVolume());
    }

    static List<Account> read(DataInputStream in) throws IOException {
        List<Account> accounts = new ArrayList<>();
        for (int left = MessageCodec.readCount(in, Limits.ELEMENTS); left > 0; left--) {
            Account.Kind kind = Account.Kind.valueOf(in.readUTF());
            String name = MessageCodec.readText(in);
            List<Account.Entry> entries = new ArrayList<>();
            for (int times = MessageCodec.readCount(in, Limits.SMALL_STEPS); times > 0; times--) {
                entries.add(new Account.Entry(
                        Duration.ofSeconds(in.readLong()),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        readTotals(in)));
            }
            accounts.add(new Account(kind, name, entries, readTotals(in)));
        }
        return accounts;
    }

    private static Account.Totals readTotals(DataInputStream in) throws IOException {
        return new Account.Totals(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble());
    }
}
