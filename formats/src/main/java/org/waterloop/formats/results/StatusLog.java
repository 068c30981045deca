package org.waterloop.formats.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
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
    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, String> storageDoings = new HashMap<>();
    private @Nullable Snapshot before;

    public StatusLog(Model model) {
        this.model = model;
        units = Units.of(model.options());
        full = model.options().get(Options.REPORT_STATUS) == Options.StatusReport.FULL;
    }

    /** Whether the model wants its steps in the report at all. */
    public boolean isWanted() {
        return model.options().get(Options.REPORT_STATUS) != Options.StatusReport.NO;
    }

    List<String> lines() {
        return lines;
    }

    @Override
    public void accept(Step step) {
        Snapshot now = step.start();
        String outcome = switch (step.outcome()) {
            case SOLVED -> "solved";
            case HELD -> "solved, with a status held,";
            case UNSOLVED -> "NOT SOLVED";
        };
        add(
                Times.format(now.time()),
                outcome + " in " + step.changes().size() + (step.changes().size() == 1 ? " iteration" : " iterations"));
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
                    "",
                    String.format(
                            Locale.ROOT,
                            "  iteration %d: relative change in flows %.2e",
                            index + 1,
                            step.changes().get(index)));
        }
        Unit length = units.unit(Dimension.LENGTH);
        add("", "  the heads that moved most in the last iteration (" + length.symbol() + "):");
        for (Step.Movement movement : step.leastSettled()) {
            add("", String.format(Locale.ROOT, "    %-16s %10.2e", movement.node(), length.fromModel(movement.head())));
        }
    }

    private void addStorage(Snapshot now) {
        Unit flow = units.unit(Dimension.FLOW);
        Unit length = units.unit(Dimension.LENGTH);
        for (int position = 0; position < model.nodes().size(); position++) {
            Node node = model.nodes().get(position);
            if (!(node instanceof Junction)) {
                double inflow = now.demand(position);
                String doing = Math.abs(inflow) < STILL ? "stands still" : inflow > 0 ? "takes" : "gives";
                if (!doing.equals(storageDoings.put(position, doing)) || full) {
                    String amount = Math.abs(inflow) < STILL
                            ? ""
                            : String.format(Locale.ROOT, " %.2f %s", flow.fromModel(Math.abs(inflow)), flow.symbol());
                    add(
                            "",
                            String.format(
                                    Locale.ROOT,
                                    "%s %s %s%s at a head of %.2f %s",
                                    node instanceof Tank ? "tank" : "fixed head",
                                    node.id(),
                                    doing,
                                    amount,
                                    length.fromModel(now.head(position)),
                                    length.symbol()));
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
                String setting = set
                        ? String.format(
                                Locale.ROOT,
                                ", %s %.2f %s",
                                link instanceof Pump ? "speed" : "setting",
                                unit.fromModel(now.setting(position)),
                                unit.symbol())
                        : "";
                add(
                        "",
                        link.getClass().getSimpleName().toLowerCase(Locale.ROOT) + " " + link.id() + ": "
                                + state.label().toLowerCase(Locale.ROOT) + setting);
            }
        }
    }

    private void add(String time, String text) {
        lines.add(" ".repeat(Math.max(0, 10 - time.length())) + time + "  " + text);
    }
}
