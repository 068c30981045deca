package org.waterloop.desktop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.settings.Settings;

/** A settings file of version 1 with every kind of key. Users have such files, so keys may be added here but never changed. */
public final class FirstSettings {
    private static final String TEXT = """
            {"version": 1, "values": {
              "windowSize": ["1111", "666", "true"],
              "dark": ["true"],
              "toolbar": ["false"],
              "language": ["nl"],
              "mapLooks": [
                "WATERLOOP MACRO 1\\nscreen input\\ncolour nodes plain\\ncolour links length\\nlabels nodes name\\nend\\n",
                "WATERLOOP MACRO 1\\nscreen output\\ncolour nodes plain\\ncolour links velocity\\nlabels nodes name\\nend\\n"],
              "drawingTools": ["HAZEN_WILLIAMS metric street.inp", "KN", "LD", "0.25", "120.0", "FCV"],
              "studies/security": ["security.selected=true", "security.period=CHOSEN", "security.start=PT6H30M",
                "security.share=0.6", "security.households=500"],
              "project.recent": ["EARLIER.PRO"],
              "project.editor": ["kate --new"],
              "print.destination": ["printer Plotter"],
              "print.tray": ["manual"],
              "print.twoSided": ["true"],
              "print.exportFolder": ["reports"],
              "print.page": ["A3", "LANDSCAPE", "11", "12", "13", "14"],
              "columns.nodes.overview": ["+x", "-head"]
            }}
            """;

    private FirstSettings() {}

    public static Settings writeIn(Path home) {
        try {
            Files.writeString(Files.createDirectories(home).resolve("settings.json"), TEXT);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new UserHome(home).settings();
    }
}
