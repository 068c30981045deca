package org.waterloop.desktop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/**
 * The columns that the user added to or took from each table. Only differences from the standard are kept, as
 * {@code +key} and {@code -key}, so that a choice also suits a model with other columns.
 */
final class ColumnChoices {
    private final Settings settings;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Map<String, List<String>> differences = new ConcurrentHashMap<>();

    /** What one table can show now, and shows unless told otherwise. The first column always stays. */
    record Range(String name, List<Column> offered, List<Column> standard) {}

    ColumnChoices(Settings settings, Jobs jobs, Dialogs dialogs) {
        this.settings = settings;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    List<Column> shown(Range range) {
        List<String> chosen = differencesOf(range.name());
        return range.offered().stream()
                .filter(column -> column.equals(range.offered().get(0))
                        || chosen.contains("+" + column.key())
                        || (range.standard().contains(column) && !chosen.contains("-" + column.key())))
                .toList();
    }

    /** What was chosen for columns that are not on offer now stays. */
    void choose(Range range, List<Column> wanted) {
        List<String> chosen = new ArrayList<>(differencesOf(range.name()));
        for (Column column : range.offered()) {
            chosen.removeAll(List.of("+" + column.key(), "-" + column.key()));
            if (wanted.contains(column) != range.standard().contains(column)) {
                chosen.add((wanted.contains(column) ? "+" : "-") + column.key());
            }
        }
        keep(range.name(), chosen);
    }

    void forget(Range range) {
        keep(range.name(), List.of());
    }

    private List<String> differencesOf(String name) {
        return differences.computeIfAbsent(name, unused -> settings.get(preference(name)));
    }

    private void keep(String name, List<String> chosen) {
        if (!chosen.equals(differencesOf(name))) {
            differences.put(name, List.copyOf(chosen));
            jobs.start(new Job<>(
                    "",
                    Job.Kind.QUIET,
                    progress -> write(name),
                    written -> {},
                    failure -> dialogs.showFailure(Messages.get("tables.notRemembered"), failure)));
        }
    }

    /** Writes the latest choice, in whichever order the jobs run. */
    private synchronized boolean write(String name) {
        settings.set(preference(name), differencesOf(name));
        return true;
    }

    private static Preference<List<String>> preference(String name) {
        return new Preference<>("columns." + name, List.of(), keys -> keys, keys -> keys);
    }
}
