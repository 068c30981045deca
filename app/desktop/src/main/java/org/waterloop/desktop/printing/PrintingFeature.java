package org.waterloop.desktop.printing;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.ActiveView;
import org.waterloop.desktop.views.Offer;
import org.waterloop.figures.printable.Printable;
import org.waterloop.workspace.settings.Settings;

/** The commands that print, export and copy the view in use. */
public final class PrintingFeature {
    private static final KeyCombination PRINT = KeyCombination.keyCombination("Shortcut+P");
    private static final KeyCombination COPY = KeyCombination.keyCombination("Shortcut+C");

    private final Stage stage;
    private final ActiveView active;
    private final Printing printing;
    private final ObservableValue<String> remark;
    private final ObservableValue<String> trial;

    private PrintingFeature(
            Stage stage, Printing printing, ObservableValue<String> remark, ObservableValue<String> trial) {
        this.trial = trial;
        this.remark = remark;
        this.stage = stage;
        this.printing = printing;
        active = new ActiveView(stage);
    }

    /** The remark goes before the caption of every view, and the trial before that of a view that follows the run. Returns what exports anything else. */
    public static Consumer<Printable> install(
            Commands commands,
            Stage stage,
            OpenProject project,
            ObservableValue<String> remark,
            ObservableValue<String> trial,
            Settings settings,
            Jobs jobs,
            Dialogs dialogs) {
        Printing printing = new Printing(project, settings, Destination::installedPrinters, jobs, dialogs);
        PrintingFeature feature = new PrintingFeature(stage, printing, remark, trial);
        commands.add(new Command("printing.setup", MainMenu.FILE, 620, printing::setUp));
        for (Command command : new Command[] {
            new Command("printing.export", MainMenu.FILE, 610, () -> feature.with(printing::export))
                    .besideTabs(3, Messages.get("printing.link.export"), MaterialDesignT.TRAY_ARROW_DOWN),
            new Command("printing.preview", MainMenu.FILE, 630, () -> feature.with(printing::preview)),
            new Command("printing.print", MainMenu.FILE, 640, () -> feature.with(printing::print))
                    .withShortcut(PRINT)
                    .besideTabs(2, Messages.get("printing.link.print"), MaterialDesignP.PRINTER_OUTLINE)
                    .inToolbar(130, MaterialDesignP.PRINTER_OUTLINE),
            new Command("printing.copy", MainMenu.EDIT, 800, feature::copyTextOrView)
                    .withShortcut(COPY)
                    .besideTabs(1, Messages.get("printing.link.copy"), MaterialDesignC.CONTENT_COPY)
        }) {
            commands.add(command.enabledWhen(project.isOpen()));
        }
        feature.watchWindows();
        return printing::export;
    }

    private void watchWindows() {
        stage.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                active.watch(scene);
            }
        });
        ListChangeListener<Window> opened = change -> {
            while (change.next()) {
                change.getAddedSubList().stream().filter(this::isOwned).forEach(this::watch);
            }
        };
        Window.getWindows().addListener(opened);
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> Window.getWindows().removeListener(opened));
    }

    /** The main window that succeeds this one is not: it has commands of its own. */
    private boolean isOwned(Window window) {
        return window instanceof Stage other
                && other.getOwner() != null
                && (stage.equals(other.getOwner()) || isOwned(other.getOwner()));
    }

    /** Another window has no menu, so it gets the keys. They act only on a view of its own. */
    private void watch(Window window) {
        Scene scene = window.getScene();
        if (scene == null || scene.getProperties().put(PrintingFeature.class, true) != null) {
            return;
        }
        active.watch(scene);
        scene.getAccelerators()
                .put(
                        PRINT,
                        () -> active.offerIn(scene)
                                .ifPresent(offer -> printing.print(
                                        noted(offer, offer.whole().get()))));
        scene.getAccelerators().put(COPY, () -> active.offerIn(scene).ifPresent(this::copy));
    }

    private void with(Consumer<Printable> action) {
        active.offer()
                .ifPresent(offer -> action.accept(noted(offer, offer.whole().get())));
    }

    private Printable noted(Offer offer, Printable content) {
        return content.noted(offer.followsRun() ? trial.getValue() : "").noted(remark.getValue());
    }

    private void copyTextOrView() {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl box
                && !box.getSelectedText().isEmpty()) {
            box.copy();
        } else {
            active.offer().ifPresent(this::copy);
        }
    }

    private void copy(Offer offer) {
        Printable content = noted(offer, offer.selected().get());
        printing.jobs()
                .start(new Job<>(
                        Messages.get("printing.busy.copy", content.title()),
                        Job.Kind.AWAITED,
                        progress -> Copying.of(content),
                        clip -> Clipboard.getSystemClipboard().setContent(clip),
                        failure -> printing.dialogs()
                                .showFailure(Messages.get("printing.failed.copy", content.title()), failure)));
    }
}
