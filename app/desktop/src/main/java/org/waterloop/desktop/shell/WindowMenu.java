package org.waterloop.desktop.shell;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.text.Messages;

/** The commands that tear off tabs, and that list and arrange the open windows. */
final class WindowMenu {
    private static final int MOST_LISTED = 20;

    private WindowMenu() {}

    static void install(Commands commands, Stage main, BottomTabs tabs, ObservableValue<Boolean> projectIsOpen) {
        OpenWindows windows = new OpenWindows(main);
        ObservableValue<Boolean> several = windows.all().map(all -> all.size() > 1);
        commands.add(new Command("window.tearOff", MainMenu.WINDOW, 100, tabs::tearOffFront)
                .withShortcut("Shortcut+Shift+T")
                .enabledWhen(tabs.front().flatMap(front -> projectIsOpen.map(open -> open && front.isPresent()))));
        commands.add(new Command("window.bringBack", MainMenu.WINDOW, 110, tabs::bringAllBack).enabledWhen(several));
        commands.add(new Command("window.closeTab", MainMenu.WINDOW, 120, tabs::closeFront)
                .withShortcut("Shortcut+F4")
                .enabledWhen(
                        tabs.front().map(front -> front.filter(tabs::isClosable).isPresent())));
        commands.add(new Command("window.tile", MainMenu.WINDOW, 200, windows::tile).enabledWhen(several));
        commands.add(new Command("window.cascade", MainMenu.WINDOW, 210, windows::cascade).enabledWhen(several));
        commands.add(new Command("window.next", MainMenu.WINDOW, 220, windows::raiseNext)
                .withShortcut("Shortcut+F6")
                .enabledWhen(several));
        for (int number = 1; number <= MOST_LISTED; number++) {
            commands.add(entry(windows, number));
        }
        projectIsOpen.subscribe((before, open) -> {
            if (!open) {
                tabs.bringAllBack();
            }
        });
    }

    private static Command entry(OpenWindows windows, int number) {
        ObservableValue<Optional<Stage>> stage =
                windows.all().map(all -> all.stream().skip(number - 1L).findFirst());
        return new Command(
                        "window.entry",
                        MainMenu.WINDOW,
                        300 + number,
                        () -> stage.getValue().ifPresent(OpenWindows::raise))
                .asEntry(number)
                .titled(stage.flatMap(found -> found.map(Stage::titleProperty).orElseGet(SimpleStringProperty::new))
                        .map(title -> Messages.get("window.entry", number, title))
                        .orElse(""))
                .enabledWhen(stage.map(Optional::isPresent));
    }
}
