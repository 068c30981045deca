package org.waterloop.desktop.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All commands of the window. */
public final class Commands {
    private final List<Command> all = new ArrayList<>();
    private final Runnable beforeEach;

    public Commands(Runnable beforeEach) {
        this.beforeEach = beforeEach;
    }

    /** Refuses a second command with the same key or shortcut, which would otherwise never run. */
    public Command add(Command command) {
        for (Command other : all) {
            if (other.id().equals(command.id())
                    || (other.shortcut().isPresent() && other.shortcut().equals(command.shortcut()))) {
                throw new IllegalArgumentException(command.id() + " clashes with " + other.id());
            }
        }
        all.add(command);
        return command;
    }

    /** In the order of the menus. */
    public List<Command> all() {
        return all.stream()
                .sorted(Comparator.comparing(Command::menu).thenComparingInt(Command::menuPlace))
                .toList();
    }

    /** For a link to the command of another feature, by its key. */
    public void run(String key) {
        run(all.stream()
                .filter(command -> command.id().equals(key.replace('.', '-')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no command " + key)));
    }

    /** Does nothing while the command is disabled. */
    public void run(Command command) {
        beforeEach.run();
        if (command.enabled().getValue()) {
            command.action().run();
        }
    }
}
