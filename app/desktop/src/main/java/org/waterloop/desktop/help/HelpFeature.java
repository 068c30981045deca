package org.waterloop.desktop.help;

import java.util.Optional;
import javafx.application.Application;
import javafx.collections.ListChangeListener;
import javafx.collections.WeakListChangeListener;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.text.Messages;

/** The Help menu, and F1 in the main window and those beside it. */
public final class HelpFeature {
    static final Place TUTORIAL = Place.of("docs/tutorial.md");
    static final Place ALEID = Place.of("docs/coming-from-aleid.md");
    static final Place KEYS = Place.of("docs/window.md#commands");
    static final Place LICENCE = Place.of("LICENSE");
    static final Place LIBRARIES = Place.of("docs/licences.md");

    private static final KeyCombination F1 = KeyCombination.keyCombination("F1");

    private final Shell shell;
    private final Stage main;
    private final ListChangeListener<Window> newWindows = this::giveKeyTo;
    private @Nullable ManualWindow window;

    private HelpFeature(Shell shell, Stage main) {
        this.shell = shell;
        this.main = main;
    }

    public static void install(Shell shell, Stage main, Dialogs dialogs) {
        HelpFeature help = new HelpFeature(shell, main);
        shell.commands()
                .add(new Command("help.manual", MainMenu.HELP, 100, () -> help.explain(main.getScene()))
                        .withShortcut(F1));
        help.add("help.tutorial", 110, TUTORIAL);
        help.add("help.aleid", 120, ALEID);
        help.add("help.keys", 130, KEYS);
        shell.commands()
                .add(new Command(
                        "help.about",
                        MainMenu.HELP,
                        900,
                        () -> dialogs.show(
                                Messages.get("help.about"), new AboutView(place -> help.open(Optional.of(place))))));
        Window.getWindows().addListener(new WeakListChangeListener<>(help.newWindows));
    }

    private void add(String key, int menuPlace, Place place) {
        shell.commands().add(new Command(key, MainMenu.HELP, menuPlace, () -> open(Optional.of(place))));
    }

    /** A modal dialog is left out: the manual could not be used while it is open. */
    private void giveKeyTo(ListChangeListener.Change<? extends Window> change) {
        while (change.next()) {
            for (Window added : change.getAddedSubList()) {
                if (added instanceof Stage stage
                        && !(stage instanceof ManualWindow)
                        && main.equals(stage.getOwner())
                        && stage.getModality() == Modality.NONE) {
                    stage.getScene().getAccelerators().put(F1, () -> explain(stage.getScene()));
                }
            }
        }
    }

    private void explain(Scene scene) {
        open(Topics.around(scene.getFocusOwner(), shell.tabs()));
    }

    private void open(Optional<Place> place) {
        if (window == null) {
            window = new ManualWindow(
                    main, address -> new Browser().getHostServices().showDocument(address));
        }
        window.open(place);
    }

    /** JavaFX lends the system's browser only to an application, though to any. */
    private static final class Browser extends Application {
        @Override
        public void start(Stage unused) {
            throw new UnsupportedOperationException("never launched");
        }
    }
}
