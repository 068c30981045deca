package org.waterloop.formats.tdhnet.file;

import java.util.Map;
import java.util.function.ToIntFunction;
import org.waterloop.model.Element;
import org.waterloop.model.Model;

/** What a whole file holds besides the network itself: demand points, control sets or change data. */
public interface Supplement {
    /**
     * Adds what the file says to the model so far, and reports what is wrong on the lines. Pressure settings are heads in that
     * model. A junction's own demand has no group; those with a group are demand points.
     *
     * @param notes the text of each note by its code
     */
    Model read(DataFile file, Model model, Keys keys, Map<String, String> notes);

    /** Writes sections that stand inside the network data. The model is in units that TdhNet has, with heads as settings. */
    default void writeInside(Model model, Keys keys, Sheet sheet) {}

    /**
     * Writes whole parts, each with its End_Marker. What is left out goes to the companion file.
     *
     * @param noteCodes gives the note of an element a code, or 0 if it has none
     */
    default void writeAfter(Model model, Keys keys, Sheet sheet, ToIntFunction<Element> noteCodes) {}
}
