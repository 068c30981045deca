package org.waterloop.desktop.printing;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ClipboardContent;
import org.waterloop.figures.export.Png;
import org.waterloop.figures.export.SpreadsheetText;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.Titled;
import org.waterloop.figures.printable.Printable;

/** Turns what a view shows into what the clipboard takes. It may run on any thread. */
final class Copying {
    private Copying() {}

    static ClipboardContent of(Printable content) {
        ClipboardContent clip = new ClipboardContent();
        if (content instanceof Printable.Table table) {
            SpreadsheetText text = SpreadsheetText.of(table, Numerals.ofUser());
            clip.putString(text.tabSeparated());
            clip.putHtml(text.html());
        } else if (content instanceof Printable.Text text) {
            clip.putString(String.join("\n", text.lines()) + "\n");
        } else {
            clip.putImage(image(Png.pixels(Titled.of((Printable.Picture) content))));
        }
        return clip;
    }

    static Image image(BufferedImage pixels) {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] colours = pixels.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), colours, 0, width);
        return image;
    }
}
