package org.waterloop.desktop.legend;

import java.awt.Color;
import java.util.function.Consumer;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.Region;

/** Buttons that choose a colour of the map. */
final class Swatches {
    private Swatches() {}

    static ColorPicker of(Color colour, String name, Consumer<Color> onChoice) {
        ColorPicker picker =
                new ColorPicker(javafx.scene.paint.Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue()));
        picker.getStyleClass().add("swatch");
        picker.setAccessibleText(name);
        picker.setMinWidth(Region.USE_PREF_SIZE);
        picker.valueProperty()
                .subscribe((before, now) -> onChoice.accept(
                        new Color((float) now.getRed(), (float) now.getGreen(), (float) now.getBlue())));
        return picker;
    }
}
