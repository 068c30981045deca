package org.waterloop.desktop.printing;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javax.print.attribute.standard.MediaTray;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.workspace.settings.Settings;

/** The printer and the paper while the user chooses them. Nothing is kept until {@link #remember}. */
final class SetupChoices {
    final ObservableList<Destination> destinations = FXCollections.observableArrayList(Destination.PDF);
    final ObjectProperty<Destination> destination = new SimpleObjectProperty<>(Destination.PDF);
    /** Those of the chosen printer, after the empty one that leaves the choice to it. */
    final ObservableList<Optional<MediaTray>> trays = FXCollections.observableArrayList();

    final ObjectProperty<Optional<MediaTray>> tray = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty searching = new SimpleBooleanProperty(true);
    final StringProperty notice = new SimpleStringProperty(Messages.get("printing.searching"));
    final BooleanProperty twoSided;
    final ObjectProperty<PageSetup.Paper> paper;
    final ObjectProperty<PageSetup.Orientation> orientation;
    final ObjectProperty<Integer> top;
    final ObjectProperty<Integer> bottom;
    final ObjectProperty<Integer> left;
    final ObjectProperty<Integer> right;
    final ObjectBinding<PageSetup> page;
    private final Settings settings;

    SetupChoices(Settings settings, Supplier<List<Destination>> printers, Jobs jobs) {
        this.settings = settings;
        PageSetup stored = settings.get(PrintSettings.PAGE);
        twoSided = new SimpleBooleanProperty(settings.get(PrintSettings.TWO_SIDED));
        paper = new SimpleObjectProperty<>(stored.paper());
        orientation = new SimpleObjectProperty<>(stored.orientation());
        top = new SimpleObjectProperty<>(stored.margins().top());
        bottom = new SimpleObjectProperty<>(stored.margins().bottom());
        left = new SimpleObjectProperty<>(stored.margins().left());
        right = new SimpleObjectProperty<>(stored.margins().right());
        page = Bindings.createObjectBinding(this::chosenPage, paper, orientation, top, bottom, left, right);
        trays.add(Optional.empty());
        destination.subscribe(this::offerTrays);
        jobs.start(new Job<>("", Job.Kind.QUIET, progress -> printers.get(), this::offer, failure -> offer(List.of())));
    }

    private PageSetup chosenPage() {
        return new PageSetup(
                paper.get(),
                orientation.get(),
                new PageSetup.Margins(top.get(), bottom.get(), left.get(), right.get()));
    }

    private void offer(List<Destination> printers) {
        String remembered = settings.get(PrintSettings.DESTINATION);
        destinations.addAll(0, printers);
        destination.set(destinations.stream()
                .filter(offered -> offered.key().equals(remembered))
                .findFirst()
                .orElse(destinations.get(0)));
        notice.set(printers.isEmpty() ? Messages.get("printing.noPrinter") : "");
        searching.set(false);
    }

    private void offerTrays(Destination chosen) {
        tray.set(Optional.empty());
        trays.remove(1, trays.size());
        chosen.trays().forEach(offered -> trays.add(Optional.of(offered)));
        if (chosen.key().equals(settings.get(PrintSettings.DESTINATION))) {
            String remembered = settings.get(PrintSettings.TRAY);
            tray.set(chosen.trays().stream()
                    .filter(offered -> offered.toString().equals(remembered))
                    .findFirst());
        }
    }

    void remember() {
        settings.set(PrintSettings.PAGE, page.get());
        settings.set(PrintSettings.TWO_SIDED, twoSided.get());
        // PDF for want of a printer is no choice, and must not outlast the want.
        if (destinations.size() > 1) {
            settings.set(PrintSettings.DESTINATION, destination.get().key());
            settings.set(PrintSettings.TRAY, tray.get().map(MediaTray::toString).orElse(""));
        }
    }
}
