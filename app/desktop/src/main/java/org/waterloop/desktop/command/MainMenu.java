package org.waterloop.desktop.command;

import java.util.Locale;
import org.waterloop.desktop.text.Messages;

/** ALEID's menus, Draw and Studies, from left to right. One without commands is not shown. */
public enum MainMenu {
    FILE,
    EDIT,
    DRAW,
    CALCULATE,
    INFO,
    VIEW,
    GRAPH,
    REPORT,
    STUDIES,
    WINDOW,
    HELP;

    public String title() {
        return Messages.get("menu." + name().toLowerCase(Locale.ROOT));
    }
}
