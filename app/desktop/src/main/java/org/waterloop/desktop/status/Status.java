package org.waterloop.desktop.status;

import java.util.Locale;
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
    TRIAL;

    static Status of(Outcome.Freshness freshness, Situation situation) {
        return switch (freshness) {
            case NONE -> NONE;
            case STALE -> STALE;
            case LOADED -> LOADED;
            case TRIAL -> TRIAL;
            case CURRENT -> situation.results().map(Results::isSolved).orElse(true) ? CURRENT : UNSOLVED;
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
