package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Times;
import org.waterloop.study.section.LossFigures;
import org.waterloop.study.section.MinutesLost;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.SectionLoss;
import org.waterloop.study.section.Sections;
import org.waterloop.study.section.Shutdown;

/** The few lines that tell about a layout of valves, or about one shutdown. */
final class SectionsSummary {
    private static final int LISTED = 10;

    private SectionsSummary() {}

    static void print(Sections sections, MinutesLost lost, PrintWriter out) {
        LossFigures figures = lost.figures();
        Summary.line(
                out,
                "Sections",
                sections.all().size() + ", between "
                        + Summary.count(sections.model().isolationValves().size(), "valve"));
        Summary.line(
                out,
                "Connections",
                String.format(
                        Locale.ROOT,
                        "%.0f, at %s l a day each",
                        lost.connections(),
                        Numbers.format(1000 * figures.householdUse())));
        Summary.line(
                out,
                "Assumed",
                Numbers.format(figures.failureRate()) + " failures per km a year"
                        + new TreeMap<>(figures.ratesByTag())
                                .entrySet().stream()
                                        .map(rate -> ", " + Numbers.format(rate.getValue()) + " for " + rate.getKey())
                                        .collect(Collectors.joining())
                        + "; " + Times.format(figures.repair()) + " h to repair; "
                        + Numbers.format(100 * figures.valveFailure()) + " % of valves fail");
        if (lost.connections() > 0) {
            Summary.line(
                    out,
                    "Minutes lost",
                    String.format(
                            Locale.ROOT,
                            "%.2f per connection a year; %.2f if every valve closes",
                            lost.perConnection(),
                            lost.perConnectionIfValvesHold()));
        }
        lost.losses().stream()
                .filter(loss -> loss.minutes() > 0)
                .sorted(SectionLoss.WORST_FIRST)
                .limit(LISTED)
                .forEach(loss -> Summary.line(
                        out,
                        "Section",
                        String.format(
                                Locale.ROOT,
                                "%s: %.0f customer minutes a year; %.0f connections and %.0f elsewhere; %s to close",
                                loss.section().name(),
                                loss.minutes(),
                                loss.connections(),
                                loss.connectionsElsewhere(),
                                Summary.count(loss.toClose().size(), "valve"))));
    }

    static void print(Model model, Shutdown shutdown, LossFigures figures, PrintWriter out) {
        for (Section section : shutdown.sections()) {
            Summary.line(
                    out,
                    "Section",
                    section.name() + ": "
                            + String.join(" ", section.links().isEmpty() ? section.nodes() : section.links()));
        }
        for (IsolationValve valve : shutdown.border()) {
            Summary.line(
                    out,
                    shutdown.toClose().contains(valve) ? "Close" : "No need to close",
                    valve.id() + ", in " + valve.link() + " at "
                            + valve.end().nodeOf(model.links().get(valve.link())));
        }
        shutdown.sources().forEach(source -> Summary.line(out, "Stop", source + ", a source that no valve keeps out"));
        Summary.line(
                out,
                "Without water",
                String.format(
                        Locale.ROOT,
                        "%.0f connections, and %.0f elsewhere",
                        figures.connections(shutdown.demandInside()),
                        figures.connections(shutdown.demandElsewhere())));
        if (!shutdown.dryNodes().isEmpty()) {
            Summary.line(out, "Dry elsewhere", String.join(" ", shutdown.dryNodes()));
        }
    }
}
