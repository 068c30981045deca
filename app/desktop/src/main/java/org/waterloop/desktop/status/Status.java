package org.waterloop.desktop.status;

import java.util.Locale;
import org.waterloop.desktop.state.Origin;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.simulation.Results;

/** The words of the status bar. */
enum Status {
    NONE,
    CURRENT,
    UNSOLVED,
    STALE,
    LOADED,
    TRIAL,
    PAUSED,
    STOPPED,
    STEERED,
    STEERED_AND_STOPPED,
    RESTARTED;

    static Status of(Outcome outcome) {
        Origin origin = outcome.origin().getValue();
        return switch (outcome.freshness().getValue()) {
            case NONE -> NONE;
            case TRIAL -> TRIAL;
            // A paused run must be ended before F5 can help.
            case STALE -> origin == Origin.PAUSED ? PAUSED : STALE;
            case CURRENT, LOADED -> of(origin, outcome.situation().getValue());
        };
    }

    private static Status of(Origin origin, Situation situation) {
        return switch (origin) {
            case CALCULATED -> situation.results().map(Results::isSolved).orElse(true) ? CURRENT : UNSOLVED;
            case LOADED -> LOADED;
            case PAUSED -> PAUSED;
            case STOPPED -> STOPPED;
            case STEERED -> STEERED;
            case STEERED_AND_STOPPED -> STEERED_AND_STOPPED;
            case RESTARTED -> RESTARTED;
        };
    }

    String styleClass() {
        return name().toLowerCase(Locale.ROOT);
    }

    String text() {
        return Messages.get("status." + styleClass());
    }

    static String edits(int unsaved) {
        return unsaved == 0 ? Messages.get("status.saved") : Messages.count("status.unsaved", unsaved);
    }

    static String summary(Model model) {
        return String.join(
                "   |   ",
                Messages.count("status.nodes", model.nodes().size()) + " · "
                        + Messages.count("status.links", model.links().size()),
                model.options().get(Options.FLOW_UNIT).unit().symbol(),
                model.options().get(Options.HEAD_LOSS_FORMULA).label());
    }
}
