package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * Takes one action when one thing happens. Nothing undoes it but another control.
 *
 * @param set the control set that must be on as well, if any
 */
public record Control(
        Action action,
        Trigger trigger,
        boolean enabled,
        String comment,
        @Nullable String set) {
    /** A control outside any set. */
    public Control(Action action, Trigger trigger, boolean enabled, String comment) {
        this(action, trigger, enabled, comment, null);
    }

    public static Control of(Action action, Trigger trigger) {
        return new Control(action, trigger, true, "");
    }

    public Control withAction(Action action) {
        return new Control(action, trigger, enabled, comment, set);
    }

    public Control withTrigger(Trigger trigger) {
        return new Control(action, trigger, enabled, comment, set);
    }

    public Control withEnabled(boolean enabled) {
        return new Control(action, trigger, enabled, comment, set);
    }

    public Control withComment(String comment) {
        return new Control(action, trigger, enabled, comment, set);
    }

    public Control withSet(@Nullable String set) {
        return new Control(action, trigger, enabled, comment, set);
    }
}
