package org.waterloop.figures.macro;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.ColourRule;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.filter.Condition;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Table;

/** Writes what {@link MacroReader} reads. */
final class MacroWriter {
    private final StringBuilder text = new StringBuilder();

    private MacroWriter() {}

    static String text(Macro macro) {
        MacroWriter writer = new MacroWriter();
        writer.line(Macro.HEADING, Macro.VERSION);
        writer.line("screen", macro.forResults() ? "output" : "input");
        writer.colours(macro.colours());
        writer.options(macro.options(), macro.isolineUnit());
        writer.line(
                "zoom",
                macro.zoom()
                        .<Object>map(view -> List.of(view.west(), view.south(), view.east(), view.north()))
                        .orElse("all"));
        writer.line("end");
        return writer.text.toString();
    }

    private void colours(ColourScheme scheme) {
        for (Table<?> table : List.of(Table.NODES, Table.LINKS)) {
            Basis basis = scheme.choice().of(table);
            line(
                    "colour",
                    table.key(),
                    basis instanceof Basis.By by ? by.measure().attribute().key() : basis);
        }
        for (Classes own : scheme.classes()) {
            Measure measure = own.measure();
            line(
                    "legend",
                    measure.table().key(),
                    measure.attribute().key(),
                    Words.quote(own.unit()),
                    own.limits(),
                    own.colours());
        }
        for (ColourRule rule : scheme.rules()) {
            String filter = rule.conditions().stream().map(Condition::key).collect(Collectors.joining(" and "));
            line("rule", rule.table().key(), rule.colour(), rule.width(), '"' + filter + '"');
        }
        Set<LegendLayout.Card> hidden = scheme.layout().hidden();
        List<LegendLayout.Card> shown = Stream.of(LegendLayout.Card.values())
                .filter(card -> !hidden.contains(card))
                .toList();
        line("show_legend", hidden.isEmpty() || shown.isEmpty() ? hidden.isEmpty() : shown);
        new TreeMap<>(scheme.layout().places()).forEach((card, place) -> line("place", card, place.x(), place.y()));
    }

    private void options(MapOptions options, String isolineUnit) {
        line("labels", "nodes", options.nodeLabels());
        line("labels", "links", options.linkLabels());
        line("selected_labels", "nodes", options.selectedNodeLabels());
        line("selected_labels", "links", options.selectedLinkLabels());
        line("zero_labels", options.zeroLabels());
        line("arrows", options.arrows());
        line("node_size", options.nodeSize());
        line("thickness", options.thickness());
        line("width_by_diameter", options.widthByDiameter());
        line("background", options.background());
        line("highlight", options.highlight());
        line("symbols", options.symbols());
        line("contour", options.contour());
        line("overview", options.overview());
        line(
                "isolines",
                options.isolines().isEmpty() ? "none" : options.isolines(),
                options.isolineInterval(),
                Words.quote(isolineUnit));
        line("major_isolines", options.majorIsolines());
        line("aspect", options.aspect());
    }

    private void line(Object... values) {
        text.append(word(List.of(values))).append('\n');
    }

    private static String word(Object value) {
        if (value instanceof List<?> values) {
            return values.stream()
                    .map(MacroWriter::word)
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.joining(" "));
        } else if (value instanceof Double number) {
            return Numbers.format(number);
        } else if (value instanceof Color colour) {
            return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.toString();
    }
}
