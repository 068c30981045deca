package org.waterloop.formats.epanet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Junction;
import org.waterloop.model.Mixing;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;

/** Says which lines the nodes need. Where EPANET has two places for something, the file's present one is kept. */
final class NodeWriter {
    private static final String RESERVOIRS = "RESERVOIRS";
    private static final String TANKS = "TANKS";

    private final Model model;
    private final Units units;
    private final Draft present;
    private final Set<String> listedDemands;

    NodeWriter(Model model, Units units, Draft present) {
        this.model = model;
        this.units = units;
        this.present = present;
        this.listedDemands = present.claims("DEMANDS").keySet();
    }

    List<Block> blocks() {
        List<Node> nodes = model.nodes();
        return List.of(
                Block.declaring("JUNCTIONS", nodes, Junction.class, this::junction),
                fixedHeads(RESERVOIRS),
                fixedHeads(TANKS),
                Block.unordered("DEMANDS", nodes.stream().map(this::demands)),
                InpWords.EMITTER.block(model, units),
                Block.unordered("SOURCES", nodes.stream().flatMap(this::source)),
                Block.unordered("MIXING", nodes.stream().flatMap(NodeWriter::mixing)));
    }

    private boolean needsList(Junction junction) {
        List<Demand> demands = junction.demands();
        return demands.size() > 1
                || (demands.size() == 1
                        && (listedDemands.contains(junction.id())
                                || !demands.get(0).group().isEmpty()));
    }

    private Phrase junction(Junction junction) {
        Phrase phrase = Phrase.of().andName(junction.id()).and(units, Dimension.LENGTH, junction.elevation());
        if (needsList(junction)) {
            return phrase.and("0");
        }
        return junction.demands().isEmpty()
                ? phrase
                : withDemand(phrase, junction.demands().get(0));
    }

    private Phrase withDemand(Phrase start, Demand demand) {
        return start.and(units, Dimension.FLOW, demand.average()).andName(demand.pattern());
    }

    private Entry demands(Node node) {
        List<Demand> demands =
                node instanceof Junction junction && needsList(junction) ? junction.demands() : List.of();
        return Entry.of(
                node.id(),
                demands.stream()
                        .map(demand -> withDemand(Phrase.of().andName(node.id()), demand)
                                .withComment(demand.group()))
                        .toList());
    }

    private Block fixedHeads(String section) {
        return Block.ordered(
                section,
                model.nodes().stream()
                        .filter(node ->
                                !(node instanceof Junction) && sectionOf(node).equals(section))
                        .map(node -> Entry.declaring(
                                node, node instanceof Tank tank ? tank(tank) : reservoir((Reservoir) node, section))));
    }

    private String sectionOf(Node node) {
        Row row = present.nodes().rowOf(node.id());
        if (row != null && node.getClass().isInstance(present.nodes().find(node.id()))) {
            return row.section();
        }
        return node instanceof Tank ? TANKS : RESERVOIRS;
    }

    /** Among the tanks, a fixed head may be one without a diameter, which has a level above its bottom. */
    private Phrase reservoir(Reservoir reservoir, String section) {
        Phrase name = Phrase.of().andName(reservoir.id());
        if (section.equals(TANKS) && reservoir.headPattern() == null && reservoir.head() > reservoir.elevation()) {
            String level = level(reservoir.head(), reservoir);
            return name.and(units, Dimension.LENGTH, reservoir.elevation()).and(level, level, level, "0");
        }
        return name.and(units, Dimension.LENGTH, reservoir.head()).andName(reservoir.headPattern());
    }

    private Phrase tank(Tank tank) {
        TankShape shape = tank.shape();
        TankLevels levels = tank.levels();
        // Without a diameter EPANET takes a tank for a reservoir, even if it has a volume curve.
        Phrase phrase = Phrase.of()
                .andName(tank.id())
                .and(units, Dimension.LENGTH, tank.elevation())
                .and(level(levels.initial(), tank), level(levels.minimum(), tank), level(levels.maximum(), tank))
                .and(units, Dimension.LENGTH, shape.diameter() == 0 ? 1 : shape.diameter())
                .and(units, Dimension.VOLUME, shape.minimumVolume());
        return tank.overflows()
                ? phrase.andName(Objects.requireNonNullElse(shape.volumeCurve(), InpWords.NOTHING))
                        .and("YES")
                : phrase.andName(shape.volumeCurve());
    }

    private String level(double head, Node node) {
        Unit length = units.unit(Dimension.LENGTH);
        return Numbers.formatDifference(length.fromModel(head), length.fromModel(node.elevation()));
    }

    private Stream<Entry> source(Node node) {
        return Stream.ofNullable(node.source())
                .map(source -> Entry.of(
                        node.id(),
                        Phrase.of(Words.quote(node.id()), InpWords.SOURCE_KINDS.wordFor(source.kind()))
                                .and(
                                        units,
                                        source.kind() == Source.Kind.MASS ? Dimension.MASS_FLOW : Dimension.QUALITY,
                                        source.strength())
                                .andName(source.pattern())));
    }

    private static Stream<Entry> mixing(Node node) {
        if (!(node instanceof Tank tank) || tank.mixing().equals(Mixing.COMPLETE)) {
            return Stream.empty();
        }
        Phrase phrase = Phrase.of(
                Words.quote(tank.id()),
                InpWords.MIXING_KINDS.wordFor(tank.mixing().kind()));
        double fraction = tank.mixing().fraction();
        return Stream.of(Entry.of(tank.id(), fraction == 1 ? phrase : phrase.and(Numbers.format(fraction))));
    }
}
