package org.waterloop.formats.aleid;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.check.ControlChecks;

/** Reads and writes [CONTROLS]. */
public final class AleidControls {
    private static final String CONTROLS = "CONTROLS";

    /** ALEID has no initial status. A closed link gets a control with this comment, by which it is known again. */
    private static final String INITIAL_STATUS = "initial status";

    private AleidControls() {}

    static void read(Draft draft) {
        for (Row row : draft.rows(CONTROLS)) {
            if (!row.is(0, "LINK") && !row.is(0, "TANK")) {
                row.expected(0, "LINK or TANK");
                continue;
            }
            Action action = action(row);
            Trigger trigger = row.is(0, "LINK") && row.is(3, "IF") ? condition(row) : moment(row);
            if (action != null && trigger != null) {
                add(new Control(action, trigger, true, row.line().comment()), row);
            }
        }
    }

    private static void add(Control control, Row row) {
        Link link = isInitialStatus(control) ? row.draft().links().find(row.word(1)) : null;
        if (link == null) {
            row.claim(Entry.WHOLE_SECTION);
            row.draft().add(control, row);
        } else {
            row.about(Table.LINKS, link.id());
            row.claim(keyOf(link));
            row.draft().links().replace(link.withStatus(LinkStatus.CLOSED));
        }
    }

    static boolean isInitialStatus(Control control) {
        return control.equals(closing(control.action().target().name()));
    }

    private static Control closing(String link) {
        return new Control(
                new Action.SetStatus(link, LinkStatus.CLOSED), new Trigger.AtTime(Duration.ZERO), true, INITIAL_STATUS);
    }

    private static String keyOf(Link link) {
        return "closed " + link.id();
    }

    /** Left out are links that take no control, and those that a control of their own sets at hour 0 anyway. */
    static Block closedLinks(Model model, Units units) {
        Set<ElementId> set = model.controls().stream()
                .filter(control -> control.trigger().equals(new Trigger.AtTime(Duration.ZERO)))
                .map(control -> control.action().target())
                .collect(Collectors.toSet());
        return Block.unordered(
                        CONTROLS,
                        model.links().stream()
                                .filter(link ->
                                        link.status() == LinkStatus.CLOSED && !set.contains(ElementId.link(link.id())))
                                .filter(link -> ControlChecks.objection(closing(link.id()), model)
                                        .isEmpty())
                                .map(link -> Entry.of(keyOf(link), phrase(closing(link.id()), model, units))))
                .inSentences();
    }

    public static @Nullable Action action(Row row) {
        if (row.is(0, "LINK")) {
            return CommonRows.linkAction(row, row.reference(1, Table.LINKS), 2, Keywords.OPEN_CLOSED);
        }
        String node = row.reference(1, Table.NODES);
        double head = row.number(2, "head", Dimension.LENGTH);
        return Double.isNaN(head) ? null : new Action.SetHead(node, head);
    }

    private static @Nullable Trigger moment(Row row) {
        if (!row.is(3, "AT")) {
            row.expected(3, row.is(0, "LINK") ? "AT or IF" : "AT");
            return null;
        }
        Duration time = CommonRows.expect(row, 4, "TIME") ? row.time(5, row.size()) : null;
        return time == null ? null : new Trigger.AtTime(time);
    }

    private static @Nullable Trigger condition(Row row) {
        boolean flow = row.is(4, "LINK");
        if (!flow && !row.is(4, "NODE")) {
            row.expected(4, "NODE or LINK");
            return null;
        }
        String name = row.reference(5, flow ? Table.LINKS : Table.NODES);
        Trigger.Side side = row.choice(6, Keywords.SIDES);
        double limit = row.number(7, "limit", flow ? Dimension.FLOW : Dimension.LENGTH);
        row.endsAt(8);
        if (side == null || Double.isNaN(limit)) {
            return null;
        }
        if (flow) {
            return new Trigger.Flow(name, side, limit);
        }
        return row.draft().nodes().find(name) instanceof Junction
                ? new Trigger.Pressure(name, side, limit)
                : new Trigger.Head(name, side, limit);
    }

    /** The model holds only the controls that ALEID has. */
    static Block block(Model model, Units units) {
        return Block.whole(CONTROLS, model.controls().stream().map(control -> phrase(control, model, units)));
    }

    private static Phrase phrase(Control control, Model model, Units units) {
        return Phrase.of(control.action() instanceof Action.SetHead ? "TANK" : "LINK")
                .andName(control.action().target().name())
                .and(CommonRows.wordFor(control.action(), model, units))
                .and(phrase(control.trigger(), units).words())
                .withComment(control.comment());
    }

    public static Phrase phrase(Trigger trigger, Units units) {
        if (trigger instanceof Trigger.Flow flow) {
            return condition("LINK", flow.link(), flow.side()).and(units, Dimension.FLOW, flow.limit());
        }
        if (trigger instanceof Trigger.Head head) {
            return condition("NODE", head.node(), head.side()).and(units, Dimension.LENGTH, head.limit());
        }
        if (trigger instanceof Trigger.Pressure pressure) {
            return condition("NODE", pressure.node(), pressure.side()).and(units, Dimension.LENGTH, pressure.limit());
        }
        return Phrase.of("AT", "TIME", Times.format(((Trigger.AtTime) trigger).time()));
    }

    private static Phrase condition(String kind, String name, Trigger.Side side) {
        return Phrase.of("IF", kind, Words.quote(name), side.name());
    }
}
