package org.waterloop.desktop.printing;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.export.PageRange;
import org.waterloop.figures.export.Printout;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;

/** What is about to be printed. Its pages are laid out in the background, anew for each change of the setup. */
final class PrintOrder {
    final SetupChoices setup;
    final StringProperty range = new SimpleStringProperty("");
    final ObjectProperty<Integer> copies = new SimpleObjectProperty<>(1);

    /** Empty while they are being laid out. */
    final ObjectProperty<Optional<Pages>> pages = new SimpleObjectProperty<>(Optional.empty());

    /** The page in the preview, counted from 0. */
    final IntegerProperty shown = new SimpleIntegerProperty();

    final ObjectBinding<Optional<Printout>> printout;
    final BooleanBinding ready;
    final StringBinding summary;

    private final StringProperty failure = new SimpleStringProperty("");
    private final Function<PageSetup, Pages> layout;
    private final Jobs jobs;
    private boolean layingOut;

    PrintOrder(SetupChoices setup, Function<PageSetup, Pages> layout, Jobs jobs) {
        this.setup = setup;
        this.layout = layout;
        this.jobs = jobs;
        printout = Bindings.createObjectBinding(this::chosen, pages, range, copies, setup.twoSided, setup.tray);
        ready = Bindings.createBooleanBinding(
                () -> printout.get().isPresent() && !setup.searching.get(), printout, setup.searching);
        summary = Bindings.createStringBinding(this::summarize, printout, failure);
        setup.page.subscribe(changed -> layOut());
    }

    /** Stops at the first and the last page. */
    void turn(int by) {
        pages.get().ifPresent(all -> shown.set(Math.max(0, Math.min(all.count() - 1, shown.get() + by))));
    }

    private Optional<Printout> chosen() {
        return pages.get()
                .flatMap(all -> PageRange.parse(range.get(), all.count())
                        .map(some -> new Printout(all, some, copies.get(), setup.twoSided.get(), setup.tray.get())));
    }

    private String summarize() {
        if (pages.get().isEmpty()) {
            return failure.get().isEmpty() ? Messages.get("printing.layingOut") : failure.get();
        }
        return printout.get()
                .map(chosen ->
                        Messages.count("printing.pageCount", chosen.range().count()))
                .orElseGet(() -> Messages.get(
                        "printing.badRange", pages.get().orElseThrow().count()));
    }

    /** One job at a time: a spinner that is held down would otherwise start dozens. */
    private void layOut() {
        pages.set(Optional.empty());
        if (layingOut) {
            return;
        }
        layingOut = true;
        failure.set("");
        PageSetup asked = setup.page.get();
        jobs.start(new Job<>("", Job.Kind.QUIET, progress -> layout.apply(asked), done -> take(asked, done), thrown -> {
            layingOut = false;
            fail(thrown);
        }));
    }

    /** Pages that cannot be drawn cannot be printed. */
    void fail(Throwable cause) {
        failure.set(Messages.get("printing.layoutFailed", cause));
        pages.set(Optional.empty());
    }

    private void take(PageSetup asked, Pages done) {
        layingOut = false;
        if (asked.equals(setup.page.get())) {
            shown.set(Math.min(shown.get(), done.count() - 1));
            pages.set(Optional.of(done));
        } else {
            layOut();
        }
    }
}
