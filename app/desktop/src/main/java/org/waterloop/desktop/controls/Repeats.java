package org.waterloop.desktop.controls;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waterloop.desktop.library.Desk;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Trigger;

/** Writes time controls out for each period of the run, since neither ALEID's files nor its program repeat them. */
final class Repeats {
    private static final int MOST_COPIES = 20_000;

    private Repeats() {}

    /**
     * The copies to add, period by period, up to the end of the run. One that the model already has is left out, so
     * repeating again after the run was made longer adds just the new periods.
     */
    static List<Control> of(List<Control> chosen, Duration period, boolean fromHourZero, Model model) {
        List<Control> timed = chosen.stream()
                .filter(control -> control.trigger() instanceof Trigger.AtTime at
                        && (fromHourZero || !at.time().isZero()))
                .toList();
        Duration stop = model.options().get(Options.STOP);
        if (timed.isEmpty()) {
            throw Desk.refusal("controls.noTimed");
        }
        if (period.isZero() || stop.dividedBy(period) * timed.size() > MOST_COPIES) {
            throw Desk.refusal("controls.tooShort", MOST_COPIES);
        }
        Set<Control> present = new HashSet<>();
        model.controls().forEach(control -> present.add(bare(control)));
        List<Control> copies = new ArrayList<>();
        for (Duration shift = period; shift.compareTo(stop) <= 0; shift = shift.plus(period)) {
            for (Control control : timed) {
                Duration time = ((Trigger.AtTime) control.trigger()).time().plus(shift);
                Control copy = control.withTrigger(new Trigger.AtTime(time));
                if (time.compareTo(stop) <= 0 && present.add(bare(copy))) {
                    copies.add(copy);
                }
            }
        }
        if (copies.isEmpty()) {
            throw Desk.refusal("controls.nothingToRepeat", stop);
        }
        return copies;
    }

    private static Control bare(Control control) {
        return Control.of(control.action(), control.trigger());
    }
}
