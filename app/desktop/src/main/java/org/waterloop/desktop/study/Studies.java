package org.waterloop.desktop.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.workspace.UserHome;

/** The Studies menu. It gives the map to the study that came into view last. */
public final class Studies {
    private final Shell shell;
    private final OpenProject project;
    private final Selection selection;
    private final ColourCoding colours;
    private final UserHome home;
    private final Jobs jobs;
    private Overlay meanwhile = Overlay.NONE;
    private Runnable onOverruled = () -> {};
    private final List<StudyTab<?>> all = new ArrayList<>();
    private final List<Consumer<StudyTab<?>>> turnListeners = new ArrayList<>();
    private final BooleanProperty idle = new SimpleBooleanProperty(true);
    private final List<StudyTab<?>> showing = new ArrayList<>();
    private final ObjectProperty<Optional<StudyTab<?>>> front = new SimpleObjectProperty<>(Optional.empty());

    public Studies(Shell shell, OpenProject project, Selection selection, MapModel map, UserHome home, Jobs jobs) {
        this.shell = shell;
        this.project = project;
        this.selection = selection;
        this.colours = map.colours();
        this.home = home;
        this.jobs = jobs;
        shell.commands()
                .add(new Command(
                                "study.runShown",
                                MainMenu.STUDIES,
                                910,
                                () -> front.get().ifPresent(tab -> tab.model().run()))
                        .withShortcut("Shortcut+R")
                        .enabledWhen(whileRunning(false)));
        shell.commands()
                .add(new Command(
                                "study.cancel",
                                MainMenu.STUDIES,
                                920,
                                () -> front.get().ifPresent(tab -> tab.model().cancel()))
                        .withShortcut("Shortcut+Shift+R")
                        .enabledWhen(whileRunning(true)));
    }

    /** The place is that in the menu, below 900; a study's own commands follow it in the same hundred. */
    public <R> StudyTab<R> add(int place, Study<R> study) {
        StudyTab<R> tab = new StudyTab<>(
                new StudyModel<>(study, project, selection, home, jobs), place, shell, project, selection);
        shell.commands()
                .add(new Command(study.key() + ".title", MainMenu.STUDIES, place, tab::open)
                        .enabledWhen(project.isOpen()));
        tab.isShowing().subscribe((before, now) -> {
            showing.remove(tab);
            if (now) {
                showing.add(tab);
                // Tabs that are opened in a row, as in a new window, each show for a moment.
                Platform.runLater(() -> turnTo(tab));
            }
            front.set(showing.stream().reduce((earlier, later) -> later));
            paint();
        });
        all.add(tab);
        tab.model().isRunning().subscribe((before, now) -> {
            idle.set(all.stream().noneMatch(each -> each.model().isRunning().get()));
            if (now) {
                turnTo(tab);
            }
        });
        tab.onMap.subscribe((before, now) -> paint());
        tab.model().overlay().subscribe((before, now) -> paint());
        return tab;
    }

    /**
     * For a study that puts a run of its own in place of the results. The others work on the model as it is, so that run must
     * end when the user turns to one of them: its banner, and its name on paper, would be taken for theirs.
     */
    public void whenTurningFrom(StudyTab<?> own, Runnable listener) {
        turnListeners.add(tab -> {
            if (!tab.equals(own)) {
                listener.run();
            }
        });
    }

    private void turnTo(StudyTab<?> tab) {
        if (tab.isShowing().get()) {
            turnListeners.forEach(listener -> listener.accept(tab));
        }
    }

    /** Whether no study is running. */
    public BooleanExpression isIdle() {
        return idle;
    }

    /** Has the settings and findings of the window that this one replaces. */
    public void takeOver(Studies other) {
        IntStream.range(0, all.size()).forEach(place -> all.get(place).takeOver(other.all.get(place)));
    }

    /** Colours for whenever no study in view has any. The listener hears when the user asks for other colours. */
    public void colourMeanwhile(Overlay overlay, Runnable whenOverruled) {
        meanwhile = overlay;
        onOverruled = whenOverruled;
        paint();
    }

    private ObservableValue<Boolean> whileRunning(boolean wanted) {
        return front.flatMap(tab -> tab.map(shown -> shown.model().isRunning().map(running -> running == wanted))
                        .orElse(null))
                .orElse(false);
    }

    private void paint() {
        Optional<StudyTab<?>> owner = front.get().filter(tab -> tab.onMap.get());
        Overlay found = owner.map(tab -> tab.model().overlay().getValue()).orElse(Overlay.NONE);
        colours.cover(this, found.isEmpty() ? meanwhile : found, () -> {
            onOverruled.run();
            owner.ifPresent(tab -> tab.onMap.set(false));
        });
    }
}
