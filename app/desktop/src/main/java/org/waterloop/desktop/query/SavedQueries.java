package org.waterloop.desktop.query;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.workspace.query.QueryLibrary;
import org.waterloop.workspace.query.SavedQuery;

/** The user's own queries, followed by the examples. */
final class SavedQueries {
    private static final List<String> EXAMPLES =
            List.of("lowest", "low", "fast", "reversing", "series", "mains", "change", "cost");

    private final QueryLibrary library;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<List<SavedQuery>> own = new SimpleObjectProperty<>(List.of());

    SavedQueries(QueryLibrary library, Jobs jobs, Dialogs dialogs) {
        this.library = library;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    static List<SavedQuery> examples() {
        return EXAMPLES.stream()
                .map(name -> "query.example." + name)
                .map(key -> new SavedQuery(
                        Messages.get(key), Messages.get(key + ".description"), Messages.get(key + ".sql")))
                .toList();
    }

    ObservableValue<List<SavedQuery>> own() {
        return own;
    }

    List<SavedQuery> matching(String search) {
        return Stream.concat(own.get().stream(), examples().stream())
                .filter(query -> query.matches(search))
                .toList();
    }

    void refresh() {
        listAfter(() -> {});
    }

    void save(SavedQuery query) {
        listAfter(() -> library.save(query));
    }

    void delete(SavedQuery query) {
        listAfter(() -> library.delete(query.name()));
    }

    private void listAfter(Runnable change) {
        jobs.start(new Job<List<SavedQuery>>(
                Messages.get("query.savedTitle"),
                Job.Kind.AWAITED,
                progress -> {
                    change.run();
                    return library.list();
                },
                own::set,
                failure -> dialogs.showFailure(Messages.get("query.savedTitle"), failure)));
    }
}
