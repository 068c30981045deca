package org.waterloop.desktop.printing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.workspace.settings.Preference;

/** What printing and exporting remember. */
final class PrintSettings {
    static final Preference<String> DESTINATION = Preference.text("print.destination", "");
    static final Preference<String> TRAY = Preference.text("print.tray", "");
    static final Preference<Boolean> TWO_SIDED =
            Preference.of("print.twoSided", false, Boolean::valueOf, String::valueOf);
    static final Preference<List<Path>> EXPORT_FOLDER = Preference.paths("print.exportFolder");
    static final Preference<PageSetup> PAGE = new Preference<>(
            "print.page",
            PageSetup.usualIn(Locale.getDefault(Locale.Category.FORMAT)),
            PrintSettings::read,
            PrintSettings::write);

    private PrintSettings() {}

    private static PageSetup read(List<String> texts) {
        int[] margins = texts.stream().skip(2).mapToInt(Integer::parseInt).toArray();
        return new PageSetup(
                PageSetup.Paper.valueOf(texts.get(0)),
                PageSetup.Orientation.valueOf(texts.get(1)),
                new PageSetup.Margins(margins[0], margins[1], margins[2], margins[3]));
    }

    private static List<String> write(PageSetup setup) {
        PageSetup.Margins margins = setup.margins();
        return Stream.of(
                        setup.paper(),
                        setup.orientation(),
                        margins.top(),
                        margins.bottom(),
                        margins.left(),
                        margins.right())
                .map(Object::toString)
                .toList();
    }
}
