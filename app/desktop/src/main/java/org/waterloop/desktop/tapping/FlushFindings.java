package org.waterloop.desktop.tapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;
import org.waterloop.study.flushing.Flush;
import org.waterloop.study.flushing.PipeFlush;

/** The verdict, the table and the map of a flushing action. */
final class FlushFindings {
    private static final Unit MINUTES = new Unit("min", 60);
    private static final double BOLD_LINE = 5;
    private static final double LINE = 3;
    private static final double MARK = 13;

    private final Flush flush;
    private final Amounts amounts;

    FlushFindings(Flush flush) {
        this.flush = flush;
        amounts = Amounts.of(flush.during().model());
    }

    Findings findings() {
        List<PipeFlush> rows = flush.pipes().stream()
                .filter(pipe -> pipe.effect() != PipeFlush.Effect.NONE)
                .sorted(Comparator.comparing(PipeFlush::effect)
                        .thenComparingDouble(PipeFlush::seconds)
                        .thenComparingDouble(pipe -> -pipe.velocity()))
                .toList();
        boolean harmless = flush.warnings().isEmpty()
                && flush.pipes(PipeFlush.Effect.STIRRED).isEmpty();
        Findings.Tone working = harmless ? Findings.Tone.GOOD : Findings.Tone.DOUBTFUL;
        return Findings.of(
                flush.pipes(PipeFlush.Effect.FLUSHED).isEmpty() ? Findings.Tone.BAD : working,
                verdict(),
                ResultTable.of(Messages.get("flushing.title"), columns(), rows)
                        .about(pipe -> List.of(ElementId.link(pipe.pipe().id())))
                        .colouring(colours()));
    }

    private String verdict() {
        String velocity = amounts.text(Dimension.VELOCITY, flush.plan().velocity());
        List<String> sentences = new ArrayList<>();
        sentences.add(Messages.get(
                "flushing.gives",
                Moments.text(flush.during().model(), flush.during().time()),
                flush.plan().outlet().element().name(),
                amounts.text(Dimension.FLOW, flush.flow())));
        sentences.add(closed(Table.ISOLATION_VALVES, "flushing.closedValves"));
        sentences.add(closed(Table.LINKS, "flushing.closedLinks"));
        sentences.removeIf(String::isEmpty);
        sentences.add(
                flush.pipes(PipeFlush.Effect.FLUSHED).isEmpty()
                        ? Messages.get("flushing.nothing", velocity)
                        : Messages.get(
                                "flushing.achieved",
                                amounts.text(Dimension.LENGTH, flush.length(PipeFlush.Effect.FLUSHED)),
                                velocity,
                                Numerals.ofUser().fixed(MINUTES.fromModel(flush.seconds()), 1),
                                amounts.text(Dimension.VOLUME, flush.water())));
        Flush.Lowest lowest = flush.lowest();
        if (lowest != null) {
            sentences.add(Messages.get(
                    "flushing.lowest", amounts.text(Dimension.PRESSURE, lowest.pressure()), lowest.node()));
        }
        if (!flush.pipes(PipeFlush.Effect.STIRRED).isEmpty()) {
            sentences.add(Messages.count(
                    "flushing.stirred", flush.pipes(PipeFlush.Effect.STIRRED).size()));
        }
        flush.warnings().forEach(warning -> sentences.add(Terms.line(warning) + "."));
        return String.join(" ", sentences);
    }

    /** The verdict heads the printed table, from which a crew must know what to close. */
    private String closed(Table<?> table, String key) {
        List<String> names = flush.plan().closed().stream()
                .filter(element -> element.table().equals(table))
                .map(ElementId::name)
                .toList();
        return names.isEmpty() ? "" : Messages.get(key, String.join(", ", names));
    }

    private List<ResultColumn<PipeFlush>> columns() {
        List<PipeFlush.Effect> order = List.of(PipeFlush.Effect.values());
        return List.of(
                ResultColumn.text(
                        Messages.get("flushing.pipe"), each -> each.pipe().id()),
                ResultColumn.<PipeFlush>text(Messages.get("flushing.effect"), each -> word(each.effect()))
                        .sortedBy(each -> order.indexOf(each.effect())),
                amounts.column("flushing.reached", Dimension.VELOCITY, PipeFlush::velocity),
                amounts.column("flushing.before", Dimension.VELOCITY, PipeFlush::velocityBefore),
                ResultColumn.text(
                        Messages.get("flushing.direction"),
                        each -> each.reversed() ? Messages.get("flushing.reversed") : ""),
                amounts.column(
                        "flushing.bore", Dimension.DIAMETER, each -> each.pipe().diameter()),
                amounts.column(
                        "flushing.length", Dimension.LENGTH, each -> each.pipe().length()),
                amounts.column("flushing.volume", Dimension.VOLUME, PipeFlush::volume),
                ResultColumn.number(Messages.get("flushing.cleanAfter"), MINUTES, 1, PipeFlush::seconds));
    }

    private Overlay colours() {
        Model model = flush.during().model();
        Shading links = Shading.titled(Messages.get("flushing.title"));
        links = with(links, PipeFlush.Effect.FLUSHED, Shade::good, BOLD_LINE);
        links = with(links, PipeFlush.Effect.TOO_SLOW, Shade::doubtful, LINE);
        links = with(links, PipeFlush.Effect.STIRRED, Shade::bad, BOLD_LINE);
        links = with(
                links,
                PipeFlush.Effect.FAST_ALREADY,
                text -> Shade.of(text, Ramp.LINKS.colours().get(1)),
                LINE);
        links = links.with(
                Shade.unknown(word(PipeFlush.Effect.CLOSED)).withWidth(LINE),
                flush.plan().closedLinks(model));
        Shading nodes = Shading.titled(Messages.get("flushing.nodes"))
                .with(Shade.bad(Messages.get("flushing.dry")), flush.cutOff())
                .with(
                        Shade.unknown(Messages.get("flushing.lowestNode")).withWidth(MARK),
                        Stream.ofNullable(flush.lowest())
                                .map(Flush.Lowest::node)
                                .filter(node -> !node.equals(flush.junction()))
                                .toList())
                .with(Shade.good(Messages.get("flushing.kind")).withWidth(MARK), List.of(flush.junction()));
        return new Overlay(nodes, links);
    }

    private Shading with(Shading shading, PipeFlush.Effect effect, Function<String, Shade> shade, double width) {
        return shading.with(
                shade.apply(word(effect)).withWidth(width),
                flush.pipes(effect).stream().map(each -> each.pipe().id()).toList());
    }

    private static String word(PipeFlush.Effect effect) {
        return Messages.get("flushing.effect." + effect.name().toLowerCase(Locale.ROOT));
    }
}
