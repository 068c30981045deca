package org.waterloop.desktop.widget;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;

/** The look of the window: Primer, our stylesheets, and the typeface of the figures. */
public final class Theme {
    private static boolean dark;

    private Theme() {}

    /** Holds for what is made from now on. Before the first control, it spares JavaFX the reading of its own theme. */
    public static void setDark(boolean wanted) {
        dark = wanted;
        usePrimer();
    }

    private static void usePrimer() {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    /** For the root of a scene. */
    public static void dress(Parent root) {
        usePrimer();
        root.getStylesheets().add(resource("styles/base.css"));
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            root.getStylesheets().add(resource("styles/plain-popups.css"));
        }
        if (Font.getFamilies().contains(Lettering.FAMILY)) {
            root.setStyle("-fx-font-family: '" + Lettering.FAMILY + "';");
        }
    }

    /** Gives a feature's view the style class of this name, and the stylesheet {@code styles/NAME.css}. */
    public static void style(Parent view, String name) {
        view.getStyleClass().add(name);
        view.getStylesheets().add(resource("styles/" + name + ".css"));
    }

    public static Palette palette() {
        return dark ? Palette.DARK : Palette.LIGHT;
    }

    public static Image logo() {
        return picture("waterloop");
    }

    /** The file {@code icons/NAME.png}. */
    public static Image picture(String name) {
        return new Image(resource("icons/" + name + ".png"));
    }

    private static String resource(String path) {
        return Objects.requireNonNull(Theme.class.getResource("/org/waterloop/desktop/" + path), path)
                .toExternalForm();
    }
}
