package org.waterloop.desktop.text;

import java.util.Locale;
import java.util.ResourceBundle;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Message;

/** The window's own sentences. The key {@code map.zoomIn} is found in the bundle {@code messages/map}. */
public final class Messages {
    /** English has no file of its own, so Java would otherwise take the system's language for it. */
    private static final ResourceBundle.Control CHOSEN_ONLY =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private Messages() {}

    /** In the text, {0}, {1} and so on stand for the arguments; an apostrophe is just an apostrophe. */
    public static String get(String key, Object... arguments) {
        return Message.of(bundle(key.substring(0, key.indexOf('.'))).getString(key), arguments)
                .text();
    }

    /** Takes the text of {@code key.one} or {@code key.many}, in which {0} is the count. */
    public static String count(String key, int count) {
        return get(key + (count == 1 ? ".one" : ".many"), Numerals.ofUser().count(count));
    }

    static ResourceBundle bundle(String name) {
        return ResourceBundle.getBundle(
                "org.waterloop.desktop.messages." + name, Locale.getDefault(Locale.Category.DISPLAY), CHOSEN_ONLY);
    }
}
