package org.waterloop.desktop.map;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.layout.GridPane;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.number.Numerals;

/** The dialog for the looks of the map, whose choices show at once. */
final class MapOptionsView extends GridPane {
    private final OptionControls controls;

    MapOptionsView(MapModel map) {
        controls = new OptionControls(map, this);
        addChoice(
                "map.nodeSize",
                MapOptions.NodeSize.values(),
                MapOptions::nodeSize,
                (draft, size) -> draft.nodeSize = size);
        addChoice(
                "map.thickness",
                MapOptions.Thickness.values(),
                MapOptions::thickness,
                (draft, thickness) -> draft.thickness = thickness);
        addCheck("map.widthByDiameter", MapOptions::widthByDiameter, (draft, on) -> draft.widthByDiameter = on);
        addCheck("map.symbols", MapOptions::symbols, (draft, on) -> draft.symbols = on);
        addChoice(
                "map.background",
                MapOptions.Background.values(),
                MapOptions::background,
                (draft, background) -> draft.background = background);
        addChoice(
                "map.highlight",
                MapOptions.Highlight.values(),
                MapOptions::highlight,
                (draft, highlight) -> draft.highlight = highlight);
        Numerals numerals = Numerals.ofUser();
        OptionControls.addRow(
                this,
                "map.aspect",
                controls.number(
                        "",
                        aspect -> aspect >= MapOptions.SMALLEST_ASPECT && aspect <= MapOptions.LARGEST_ASPECT,
                        Messages.get(
                                "map.aspectRule",
                                numerals.exact(MapOptions.SMALLEST_ASPECT),
                                numerals.exact(MapOptions.LARGEST_ASPECT)),
                        MapOptions::aspect,
                        (draft, aspect) -> draft.aspect = aspect));
    }

    private <T extends Enum<T>> void addChoice(
            String key, T[] values, Function<MapOptions, T> read, BiConsumer<MapOptions.Draft, T> write) {
        Function<T, String> text =
                value -> Messages.get(key + "." + value.name().toLowerCase(Locale.ROOT));
        OptionControls.addRow(this, key, controls.choice(List.of(values), text, read, write));
    }

    private void addCheck(String key, Predicate<MapOptions> read, BiConsumer<MapOptions.Draft, Boolean> write) {
        add(controls.check(Messages.get(key), read, write), 1, getRowCount());
    }
}
