package org.waterloop.cli;

import java.util.List;
import java.util.Locale;

/** Keeps the system's locale from changing what libraries make of letters and digits. */
public final class Locales {
    private Locales() {}

    /**
     * Libraries change letter case by the general locale, in which a Turkish i does not become I, and write digits by
     * the one for formats. The user's language and decimal sign stay as they are.
     */
    public static void settle() {
        Locale display = Locale.getDefault(Locale.Category.DISPLAY);
        Locale format = Locale.getDefault(Locale.Category.FORMAT);
        if (List.of("tr", "az", "lt").contains(Locale.getDefault().getLanguage())) {
            Locale.setDefault(Locale.ENGLISH);
            Locale.setDefault(Locale.Category.DISPLAY, display);
        }
        boolean surelyLatin = !format.hasExtensions() && List.of("en", "nl").contains(format.getLanguage());
        Locale.setDefault(
                Locale.Category.FORMAT,
                surelyLatin
                        ? format
                        : Locale.forLanguageTag(
                                format.stripExtensions().toLanguageTag().replaceFirst("-[ux]-.*", "") + "-u-nu-latn"));
    }
}
