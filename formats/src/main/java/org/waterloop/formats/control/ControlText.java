package org.waterloop.formats.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.aleid.AleidControls;
import org.waterloop.formats.epanet.ControlSection;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Units;
import org.waterloop.model.check.ControlChecks;

/**
 * Reads and writes controls in one grammar that holds both ALEID's and EPANET's, in the units of a model.
 *
 * <p>The two differ on the limit at a tank: a head in ALEID, a level in EPANET. The word HEAD, LEVEL or PRESSURE after
 * the node settles it, and is written where the project's own format would read the other.
 *
 * <p>SET and a name after the trigger put the control in a control set. No file has that.
 *
 * @param aleid whether the project is ALEID's, where names also ignore letter case
 */
public record ControlText(Model model, boolean aleid) {
    /** Precedes the name of a control set. */
    static final String SET = "SET";

    private static final String DISABLED = "DISABLED";
    private static final Keywords<LinkStatus> STATUSES = Keywords.ofNames(LinkStatus.values());

    /** One control from each line that is not blank. */
    public Reading<Control> read(String text) {
        Snippet snippet = new Snippet(text, "CONTROLS", model, aleid);
        for (Line line : snippet.lines()) {
            if (line.size() == 0 && !line.comment().isEmpty()) {
                snippet.refuse(line, "a comment belongs behind a control, on the same line");
            }
        }
        List<Control> controls = new ArrayList<>();
        for (Row row : snippet.rows()) {
            boolean disabled =
                    row.is(row.size() - 1, DISABLED) && (!endsInSet(row, row.size()) || endsInSet(row, row.size() - 1));
            int end = row.size() - (disabled ? 1 : 0);
            String set = endsInSet(row, end) ? row.reference(end - 1, Table.CONTROL_SETS) : null;
            Action action = action(row);
            Trigger trigger = action == null ? null : trigger(row, set == null ? end : end - 2);
            if (action != null && trigger != null) {
                Control control =
                        new Control(action, trigger, !disabled, row.line().comment(), set);
                controls.add(control);
                if (!row.isFaulty()) {
                    ControlChecks.objection(control, model).ifPresent(reason -> row.error("{0}", reason));
                }
            }
        }
        return snippet.reading(controls);
    }

    /** The shortest control has six words. */
    private static boolean endsInSet(Row row, int end) {
        return end >= 8 && row.word(end - 2).equalsIgnoreCase(SET);
    }

    private static @Nullable Action action(Row row) {
        if (row.is(0, "TANK")) {
            return AleidControls.action(row);
        }
        if (Stream.of("LINK", "PIPE", "PUMP", "VALVE").anyMatch(word -> row.is(0, word))) {
            return CommonRows.linkAction(row, row.reference(1, Table.LINKS), 2, STATUSES);
        }
        row.expected(0, "LINK or TANK");
        return null;
    }

    private @Nullable Trigger trigger(Row row, int end) {
        if (row.is(3, "AT")) {
            return ControlSection.trigger(row, end);
        }
        if (!row.is(3, "IF")) {
            row.expected(3, "AT or IF");
            return null;
        }
        boolean flow = row.is(4, "LINK");
        if (!flow && Stream.of("NODE", "JUNCTION", "TANK", "RESERVOIR").noneMatch(word -> row.is(4, word))) {
            row.expected(4, "NODE or LINK");
            return null;
        }
        String name = row.reference(5, flow ? Table.LINKS : Table.NODES);
        boolean said = !flow && Stream.of("HEAD", "LEVEL", "PRESSURE").anyMatch(word -> row.is(6, word));
        boolean head = said ? row.is(6, "HEAD") : plainLimitIsHead(name);
        int at = said ? 7 : 6;
        Trigger.Side side = row.choice(at, Keywords.SIDES);
        double limit = row.number(at + 1, "limit", flow ? Dimension.FLOW : head ? Dimension.LENGTH : limitAt(name));
        if (end > at + 2) {
            row.endsAt(at + 2);
        }
        if (side == null || Double.isNaN(limit)) {
            return null;
        }
        if (flow) {
            return new Trigger.Flow(name, side, limit);
        }
        return head ? new Trigger.Head(name, side, limit) : new Trigger.Pressure(name, side, limit);
    }

    /** Whether a limit at this node is a head when the text does not say. */
    private boolean plainLimitIsHead(String node) {
        return aleid && limitAt(node) == Dimension.LENGTH;
    }

    /** What the head above a node's elevation is measured as: a pressure at a junction, and else a level. */
    public Dimension limitAt(String node) {
        return model.nodes().find(node).orElse(null) instanceof Junction ? Dimension.PRESSURE : Dimension.LENGTH;
    }

    /** One line for each. */
    public List<String> write(List<Control> controls) {
        Units units = Units.of(model.options());
        return controls.stream().map(control -> line(control, units)).toList();
    }

    private String line(Control control, Units units) {
        Phrase phrase = Phrase.of(control.action() instanceof Action.SetHead ? "TANK" : "LINK")
                .andName(control.action().target().name())
                .and(CommonRows.wordFor(control.action(), model, units))
                .and(words(control.trigger(), units));
        if (control.set() != null) {
            phrase = phrase.and(SET).andName(control.set());
        }
        return String.join(" ", (control.enabled() ? phrase : phrase.and(DISABLED)).words())
                + (control.comment().isEmpty() ? "" : " ; " + Words.oneLine(control.comment()));
    }

    private List<String> words(Trigger trigger, Units units) {
        boolean onlyAleid = trigger instanceof Trigger.Head || trigger instanceof Trigger.Flow;
        List<String> words = new ArrayList<>(
                onlyAleid ? AleidControls.phrase(trigger, units).words() : ControlSection.words(trigger, model, units));
        if (trigger instanceof Trigger.Head head && !plainLimitIsHead(head.node())) {
            words.add(3, "HEAD");
        } else if (trigger instanceof Trigger.Pressure level && plainLimitIsHead(level.node())) {
            words.add(3, "LEVEL");
        }
        return words;
    }
}
