package org.waterloop.desktop.map;

import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.printable.Printable;

/** The map as it is printed, exported and copied. */
final class MapOnPaper {
    private MapOnPaper() {}

    static Printable of(MapModel map, ColourCoding colours, Selection selection) {
        Situation situation = colours.situation();
        MapPlate plate = MapPlate.of(
                        situation,
                        map.shape(),
                        colours.shown().getValue(),
                        map.options().get(),
                        selection.elements().getValue(),
                        map.camera().zoomedArea(),
                        ColourCoding.wording())
                .over(map.underlay().get());
        return new Printable.Picture(
                        plate.title(Messages.get("printing.map")),
                        situation.results().isPresent() ? TimeOfDay.withDay(situation) : Messages.get("printing.input"),
                        plate)
                .noted(situation.differences().map(RunPair::title).orElse(""));
    }
}
