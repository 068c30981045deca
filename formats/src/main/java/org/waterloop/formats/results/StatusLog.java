package org.waterloop.formats.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Limits;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pump;
import org.waterloop.model.Tank;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.Step;

/** Follows a run's steps and words them for the text report, in as much detail as the model asks. */
public final class StatusLog implements Consumer<Step> {
    /** A smaller flow, in m³/s, neither fills nor empties. */
    private static final double STILL = 1e-7;

    private final Model model;
    private final Units units;
    private final boolean full;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> outlets;
    private final Map<Integer, String> storageDoings = new HashMap<>();
    private @Nullable Snapshot before;

    /** The time is empty for all but the first line of a step. */
    private record Entry(String time, int indent, Message text) {}

    /** Empty until it is given to {@link Runner#observe}; an empty one will do for a report without steps. */
    public StatusLog(Model model) {
        outlets = Outlets.of(model);
        this.model = model;
        units = Units.of(model.options());
        full = model.options().get(Options.REPORT_STATUS) == Options.StatusReport.FULL;
    }

    /** Whether the model wants its steps in the report at all. */
    public boolean isWanted() {
        return model.options().get(Options.REPORT_STATUS) != Options.StatusReport.NO;
    }

    List<String> lines(ReportLanguage language) {
        return entries.stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%10s  %s%s",
                        entry.time(),
                        " ".repeat(entry.indent()),
                        language.say(entry.text())))
                .toList();
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(entries.size());
        for (Entry entry : entries) {
            out.writeUTF(entry.time());
            out.writeByte(entry.indent());
            MessageCodec.write(entry.text(), out);
        }
    }

    static StatusLog read(Model model, DataInputStream in) throws IOException {
        StatusLog log = new StatusLog(model);
        for (int left = MessageCodec.readCount(in, Limits.SMALL_STEPS); left > 0; left--) {
            log.entries.add(new Entry(in.readUTF(), in.readUnsignedByte(), MessageCodec.read(in)));
        }
        return log;
    }

    @Override
    public void accept(Step step) {
        Snapshot now = step.start();
        String outcome = switch (step.outcome()) {
            case SOLVED -> "solved in {0}";
            case HELD -> "solved, with a status held, in {0}";
            case UNSOLVED -> "NOT SOLVED in {0}";
        };
        int count = step.changes().size();
        Message iterations = Message.of(count == 1 ? "{0} iteration" : "{0} iterations", count);
        entries.add(new Entry(Times.format(now.time()), 0, Message.of(outcome, iterations)));
        if (full) {
            addIterations(step);
        }
        addStorage(now);
        addLinks(now);
        before = now;
    }

    private void addIterations(Step step) {
        for (int index = 0; index < step.changes().size(); index++) {
            add(
                    2,
                    "iteration {0}: relative change in flows {1}",
                    index + 1,
                    ReportLanguage.figure("%.2e", step.changes().get(index)));
        }
        Unit length = units.unit(Dimension.LENGTH);
        add(2, "the heads that moved most in the last iteration ({0}):", length.symbol());
        for (Step.Movement movement : step.leastSettled()) {
            add(
                    4,
                    "{0} {1}",
                    String.format(Locale.ROOT, "%-16s", movement.node()),
                    ReportLanguage.figure("%10.2e", length.fromModel(movement.head())));
        }
    }

    private void addStorage(Snapshot now) {
        Unit flow = units.unit(Dimension.FLOW);
        Unit length = units.unit(Dimension.LENGTH);
        for (int position = 0; position < model.nodes().size(); position++) {
            Node node = model.nodes().get(position);
            if (!(node instanceof Junction)) {
                double inflow = now.demand(position);
                String doing = Math.abs(inflow) < STILL ? "stands still" : inflow > 0 ? "takes {0}" : "gives {0}";
                if (!doing.equals(storageDoings.put(position, doing)) || full) {
                    String kind = node instanceof Tank
                            ? "tank"
                            : outlets.contains(node.id()) ? "hydrant outlet" : "fixed head";
                    add(
                            0,
                            "{0} {1} {2} at a head of {3}",
                            Message.of(kind),
                            node.id(),
                            Message.of(doing, amount(Math.abs(inflow), flow)),
                            amount(now.head(position), length));
                }
            }
        }
    }

    /** At first all pumps and all links that do not do as they were told; after that, the changes. */
    private void addLinks(Snapshot now) {
        for (int position = 0; position < model.links().size(); position++) {
            Link link = model.links().get(position);
            LinkState state = now.state(position);
            boolean news = before == null
                    ? link instanceof Pump || !state.name().equals(link.status().name())
                    : state != before.state(position)
                            || Double.compare(now.setting(position), before.setting(position)) != 0;
            if (news) {
                Unit unit = units.unit(Units.settingOf(link));
                boolean set = state.isOpen() && !Double.isNaN(now.setting(position));
                Message doing = Message.of(state.label().toLowerCase(Locale.ROOT));
                add(
                        0,
                        "{0} {1}: {2}",
                        Message.of(link.getClass().getSimpleName().toLowerCase(Locale.ROOT)),
                        link.id(),
                        set
                                ? Message.of(
                                        link instanceof Pump ? "{0}, speed {1}" : "{0}, setting {1}",
                                        doing,
                                        amount(now.setting(position), unit))
                                : doing);
            }
        }
    }

    private static Message amount(double value, Unit unit) {
        return Message.of("{0} {1}", ReportLanguage.figure("%.2f", unit.fromModel(value)), unit.symbol());
    }

    private void add(int indent, String template, Object... arguments) {
        entries.add(new Entry("", indent, Message.of(template, arguments)));
    }
}
