package org.waterloop.model;

/** Takes one action when one thing happens. Nothing undoes it but another control. */
public record Control(Action action, Trigger trigger, boolean enabled, String comment) {
    public static Control of(Action action, Trigger trigger) {
        return new Control(action, trigger, true, "");
    }

    public Control withAction(Action action) {
        return new Control(action, trigger, enabled, comment);
    }

    public Control withTrigger(Trigger trigger) {
        return new Control(action, trigger, enabled, comment);
    }

    public Control withEnabled(boolean enabled) {
        return new Control(action, trigger, enabled, comment);
    }

    public Control withComment(String comment) {
        return new Control(action, trigger, enabled, comment);
    }
}
