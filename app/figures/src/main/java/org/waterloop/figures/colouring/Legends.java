package org.waterloop.figures.colouring;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.legend.DifferenceEntries;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Table;

/** Puts a colouring into words. */
public final class Legends {
    /** Of the band beneath what a scenario adds. */
    public static final Color ADDED = new Color(0xB0, 0x5C, 0xE6);

    private static final int LONGEST_RULE = 44;

    private Legends() {}

    /**
     * In the order of the cards, without those that are hidden.
     *
     * @param widthByDiameter whether the map draws wider lines for wider pipes, which a legend then says
     */
    public static Map<LegendLayout.Card, Legend> of(
            Colouring colouring, Situation situation, Palette palette, Wording wording, boolean widthByDiameter) {
        Map<LegendLayout.Card, Legend> legends = new EnumMap<>(LegendLayout.Card.class);
        Set<LegendLayout.Card> hidden = colouring.scheme().layout().hidden();
        Overlay overlay = colouring.overlay();
        if (!overlay.nodes().shades().isEmpty()) {
            boolean crosses =
                    IntStream.range(0, situation.model().nodes().size()).anyMatch(situation::isCutOff);
            legends.put(
                    LegendLayout.Card.NODES,
                    overlay.nodes().legend(Legend.Mark.DOT, crosses ? "× " + wording.of("cut off") : "", palette));
        }
        if (!overlay.valves().shades().isEmpty()) {
            legends.put(LegendLayout.Card.RULES, overlay.valves().legend(Legend.Mark.BOW_TIE, "", palette));
        }
        if (overlay.links().shades().stream().anyMatch(shade -> !shade.text().isEmpty())) {
            legends.put(LegendLayout.Card.LINKS, overlay.links().legend(Legend.Mark.LINE, "", palette));
        }
        List<Table<?>> tables = Stream.<Table<?>>of(Table.NODES, Table.LINKS)
                .filter(table -> colouring.scale(table, palette).isPresent())
                .toList();
        for (Table<?> table : tables) {
            ColourScale scale = colouring.scale(table, palette).orElseThrow();
            boolean nodes = table.equals(Table.NODES);
            boolean differs = situation.showsDifferenceOf(scale.measure());
            List<Legend.Entry> entries =
                    new ArrayList<>(differs ? DifferenceEntries.of(scale, palette, wording) : scale.entries(wording));
            if (hidden.containsAll(legends.keySet())) {
                entries.addAll(marks(situation, palette, wording));
            }
            List<String> notes = new ArrayList<>();
            situation
                    .differences()
                    .filter(compared -> differs)
                    .map(RunPair::title)
                    .ifPresent(notes::add);
            if (tables.size() > 1) {
                notes.add(wording.of(nodes ? "Nodes" : "Pipes"));
            }
            if (widthByDiameter && !differs && (!nodes || tables.size() == 1)) {
                notes.add(wording.of("Width: diameter"));
            }
            legends.put(
                    nodes ? LegendLayout.Card.NODES : LegendLayout.Card.LINKS,
                    new Legend(
                            wording.heading(scale.measure(), situation), entries, String.join(" · ", notes), palette));
        }
        List<Legend.Entry> rules = colouring.rules().stream()
                .map(rule -> entry(rule, situation, wording))
                .toList();
        if (!rules.isEmpty()) {
            legends.put(LegendLayout.Card.RULES, new Legend(wording.of("Colour rules"), rules, "", palette));
        }
        legends.keySet().removeAll(hidden);
        return legends;
    }

    /** What the map shows beside the colours of a scale. The first card explains it. */
    private static List<Legend.Entry> marks(Situation situation, Palette palette, Wording wording) {
        List<Legend.Entry> entries = new ArrayList<>();
        situation
                .differences()
                .ifPresent(compared -> entries.addAll(DifferenceEntries.ofUnmatched(compared, palette, wording)));
        if (IntStream.range(0, situation.model().nodes().size()).anyMatch(situation::isCutOff)) {
            entries.add(new Legend.Entry(palette.noValue(), "× " + wording.of("cut off")));
        }
        if (!situation.additions().isEmpty()) {
            entries.add(new Legend.Entry(ADDED, wording.of("added by the scenario"), Legend.Mark.LINE));
        }
        return entries;
    }

    private static Legend.Entry entry(ColourRule rule, Situation situation, Wording wording) {
        boolean nodes = rule.table().equals(Table.NODES);
        String text =
                rule.conditions().isEmpty() ? wording.of(nodes ? "Nodes" : "Pipes") : rule.filter(wording, situation);
        return new Legend.Entry(
                rule.colour(),
                text.length() > LONGEST_RULE ? text.substring(0, LONGEST_RULE - 1) + "…" : text,
                nodes ? Legend.Mark.DOT : Legend.Mark.LINE);
    }
}
