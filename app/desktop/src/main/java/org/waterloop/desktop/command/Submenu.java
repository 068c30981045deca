package org.waterloop.desktop.command;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;

/** Stands in a menu for the commands with a range of places, so that every menu fits a screen of 720 pixels. */
public enum Submenu {
    RECENT(MainMenu.FILE, 121, 129),
    SAMPLES(MainMenu.FILE, 131, 139),
    IMPORT(MainMenu.FILE, 430, 459),
    EXPORT(MainMenu.FILE, 460, 499),
    CATEGORIES(MainMenu.EDIT, 212, 219),
    OPERATION(MainMenu.EDIT, 535, 549),
    OPTIONS(MainMenu.EDIT, 610, 619),
    SELECT(MainMenu.EDIT, 920, 949),
    TIME(MainMenu.VIEW, 710, 739),
    LOOK(MainMenu.VIEW, 1900, 1939),
    INPUT(MainMenu.REPORT, 410, 499),
    COMPARE(MainMenu.REPORT, 610, 699),
    OUTAGES(MainMenu.STUDIES, 120, 199),
    MEASUREMENTS(MainMenu.STUDIES, 510, 599),
    VALVES(MainMenu.STUDIES, 620, 699),
    ENSEMBLES(MainMenu.STUDIES, 700, 799);

    private final MainMenu menu;
    private final int first;
    private final int last;

    Submenu(MainMenu menu, int first, int last) {
        this.menu = menu;
        this.first = first;
        this.last = last;
    }

    public static Optional<Submenu> of(Command command) {
        return Stream.of(values())
                .filter(submenu -> submenu.menu == command.menu()
                        && submenu.first <= command.menuPlace()
                        && command.menuPlace() <= submenu.last)
                .findFirst();
    }

    public String title() {
        return Messages.get("menu." + name().toLowerCase(Locale.ROOT));
    }
}
