package org.waterloop.desktop.sections;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.colouring.Shade;
import org.waterloop.figures.colouring.Shading;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.IsolationValve;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.Sections;
import org.waterloop.study.section.Shutdown;

/** What the map shows of sections. */
final class SectionColours {
    private static final int COLOURS = 10;
    private static final double MARKED_VALVE = 15;
    private static final double MARKED_LINK = 4;

    private SectionColours() {}

    static Overlay ofAll(Sections sections) {
        List<Shade> shades = IntStream.range(0, COLOURS)
                .mapToObj(index ->
                        new Shade("", SeriesColours.of(index, Palette.LIGHT), SeriesColours.of(index, Palette.DARK), 0))
                .toList();
        int[] chosen = choose(sections);
        Map<String, Shade> byLink = new HashMap<>();
        sections.all()
                .forEach(section ->
                        section.links().forEach(link -> byLink.put(link, shades.get(chosen[section.index()]))));
        Shading valves = Shading.titled(Messages.get("sections.legend"))
                .with(
                        Shade.unknown(Messages.get("sections.valve")),
                        names(sections.model().isolationValves()));
        return new Overlay(Shading.NONE, new Shading("", shades, byLink), valves);
    }

    /**
     * Sections with many neighbours choose first. Each tries the colour that its name gives, and then the next ones, so that a
     * new valve changes few colours.
     */
    private static int[] choose(Sections sections) {
        List<List<Section>> neighbours = sections.all().stream()
                .map(section -> seenBeside(section, sections))
                .toList();
        int[] chosen = new int[neighbours.size()];
        Arrays.fill(chosen, -1);
        sections.all().stream()
                .filter(section -> !section.links().isEmpty())
                .sorted(Comparator.comparingInt(
                        section -> -neighbours.get(section.index()).size()))
                .forEachOrdered(section -> {
                    Set<Integer> taken = neighbours.get(section.index()).stream()
                            .map(other -> chosen[other.index()])
                            .collect(Collectors.toSet());
                    int first = Math.floorMod(section.name().hashCode(), COLOURS);
                    chosen[section.index()] = IntStream.range(first, first + COLOURS)
                            .map(colour -> colour % COLOURS)
                            .filter(colour -> !taken.contains(colour))
                            .findFirst()
                            .orElse(first);
                });
        return chosen;
    }

    /** A section that is only a node has no line, so those around it seem to touch. */
    private static List<Section> seenBeside(Section section, Sections sections) {
        return sections.neighbours(section).stream()
                .flatMap(other -> other.links().isEmpty() ? sections.neighbours(other).stream() : Stream.of(other))
                .toList();
    }

    static Overlay of(Shutdown shutdown, List<IsolationValve> failing) {
        List<String> shutOff = shutdown.sections().stream()
                .flatMap(section -> section.links().stream())
                .toList();
        Shading links = Shading.titled(shutdown.sections().get(0).name())
                .with(Shade.bad(Messages.get("sections.shutOff")).withWidth(MARKED_LINK), shutOff)
                .with(Shade.doubtful(Messages.get("sections.dry")), shutdown.dryLinks());
        Shading valves = Shading.titled(Messages.get("sections.valves"))
                .with(
                        new Shade(
                                Messages.get("sections.close"),
                                Palette.LIGHT.accent(),
                                Palette.DARK.accent(),
                                MARKED_VALVE),
                        names(shutdown.toClose()))
                .with(Shade.unknown(Messages.get("sections.fails")).withWidth(MARKED_VALVE), names(failing));
        return new Overlay(Shading.NONE, links, valves);
    }

    private static List<String> names(List<IsolationValve> valves) {
        return valves.stream().map(IsolationValve::id).toList();
    }
}
