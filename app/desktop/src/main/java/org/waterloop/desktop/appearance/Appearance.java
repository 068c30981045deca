package org.waterloop.desktop.appearance;

import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** The user's choice of language and look. Numbers keep the system's notation, which their spreadsheets use too. */
public final class Appearance {
    private static final Preference<Boolean> DARK = Preference.of("dark", false, Boolean::valueOf, String::valueOf);
    private static final Preference<Boolean> TOOLBAR =
            Preference.of("toolbar", true, Boolean::valueOf, String::valueOf);

    /** Empty until the user chooses, and then the system's language holds. */
    private static final Preference<String> LANGUAGE = Preference.text("language", "");

    private Appearance() {}

    /** Must come before any part of a window is made. */
    public static void apply(Settings settings) {
        Theme.setDark(settings.get(DARK));
        String language = settings.get(LANGUAGE);
        if (!language.isEmpty()) {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag(language));
        }
    }

    /** Words and colours are built into the views, so a change makes the window anew, with all that it showed. */
    public static void install(
            Shell shell, Settings settings, ObservableValue<Boolean> idle, Consumer<Runnable> rebuildAfter) {
        Commands commands = shell.commands();
        BooleanProperty toolbar = shell.toolbarShown();
        toolbar.set(settings.get(TOOLBAR));
        commands.add(new Command("appearance.toolbar", MainMenu.VIEW, 1905, () -> {
                    toolbar.set(!toolbar.get());
                    settings.set(TOOLBAR, toolbar.get());
                })
                .checkedWhen(toolbar));
        boolean dark = settings.get(DARK);
        boolean dutch = Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("nl");
        commands.add(new Command("appearance.dark", MainMenu.VIEW, 1910, change(settings, DARK, !dark, rebuildAfter))
                .checkedWhen(new SimpleBooleanProperty(dark))
                .enabledWhen(idle));
        commands.add(
                new Command("appearance.english", MainMenu.VIEW, 1920, change(settings, LANGUAGE, "en", rebuildAfter))
                        .checkedWhen(new SimpleBooleanProperty(!dutch))
                        .enabledWhen(idle));
        commands.add(
                new Command("appearance.dutch", MainMenu.VIEW, 1930, change(settings, LANGUAGE, "nl", rebuildAfter))
                        .checkedWhen(new SimpleBooleanProperty(dutch))
                        .enabledWhen(idle));
    }

    private static <T> Runnable change(
            Settings settings, Preference<T> preference, T value, Consumer<Runnable> rebuildAfter) {
        return () -> rebuildAfter.accept(() -> settings.set(preference, value));
    }
}
