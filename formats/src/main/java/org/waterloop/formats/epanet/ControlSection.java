package org.waterloop.formats.epanet;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;

/** Reads and writes [CONTROLS]. */
public final class ControlSection {
    private static final String CONTROLS = "CONTROLS";

    private ControlSection() {}

    /** EPANET does not look at the words LINK and NODE, so files have PUMP, TANK and others there. */
    static void read(Draft draft) {
        for (Row row : draft.rows(CONTROLS)) {
            boolean disabled = row.is(row.size() - 1, "DISABLED");
            String link = row.reference(1, Table.LINKS);
            Action action = CommonRows.linkAction(row, link, 2, InpWords.STATUSES);
            Trigger trigger = trigger(row, row.size() - (disabled ? 1 : 0));
            if (action != null && trigger != null) {
                row.claim(Entry.WHOLE_SECTION);
                draft.add(new Control(action, trigger, !disabled, row.line().comment()), row);
            }
        }
    }

    public static @Nullable Trigger trigger(Row row, int end) {
        if (row.is(4, "TIME")) {
            Duration time = row.time(5, end);
            return time == null ? null : new Trigger.AtTime(time);
        }
        if (row.is(4, "CLOCKtime")) {
            Duration time = InpSettings.timeOfDay(row.time(5, end));
            return time == null ? null : new Trigger.AtClockTime(time);
        }
        if (!row.is(3, "IF")) {
            row.expected(row.is(3, "AT") ? 4 : 3, "AT TIME, AT CLOCKTIME or IF NODE");
            return null;
        }
        if (row.is(4, "LINK")) {
            row.expected(4, "NODE");
            return null;
        }
        String node = row.reference(5, Table.NODES);
        Trigger.Side side = row.choice(6, Keywords.SIDES);
        double limit =
                row.number(7, "level or pressure", limitOf(row.draft().nodes().find(node)));
        if (end > 8) {
            row.endsAt(8);
        }
        return side == null || Double.isNaN(limit) ? null : new Trigger.Pressure(node, side, limit);
    }

    private static Dimension limitOf(@Nullable Node node) {
        return node instanceof Junction ? Dimension.PRESSURE : Dimension.LENGTH;
    }

    /** The model holds only the controls that an .inp file can. */
    static Block block(Model model, Units units) {
        return Block.whole(CONTROLS, model.controls().stream().map(control -> {
            Phrase phrase = Phrase.of("LINK")
                    .andName(control.action().target().name())
                    .and(CommonRows.wordFor(control.action(), model, units))
                    .and(words(control.trigger(), model, units))
                    .withComment(control.comment());
            return control.enabled() ? phrase : phrase.and("DISABLED");
        }));
    }

    public static List<String> words(Trigger trigger, Model model, Units units) {
        if (trigger instanceof Trigger.AtTime at) {
            return List.of("AT", "TIME", Times.format(at.time()));
        }
        if (trigger instanceof Trigger.AtClockTime at) {
            return Phrase.of("AT", "CLOCKTIME")
                    .and(TimeWords.clock(at.timeOfDay()))
                    .words();
        }
        Trigger.Pressure pressure = (Trigger.Pressure) trigger;
        Dimension dimension = limitOf(model.nodes().find(pressure.node()).orElse(null));
        return List.of(
                "IF",
                "NODE",
                Words.quote(pressure.node()),
                pressure.side().name(),
                Numbers.format(units.fromModel(dimension, pressure.limit())));
    }
}
