package org.waterloop.figures.colouring;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.filter.Condition;
import org.waterloop.figures.legend.Breaks;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** A scheme fitted to a model and its results. It gives the colour of each element, at any time of the run. */
public final class Colouring {
    private final ColourScheme scheme;
    private final Choice choice;
    private final Overlay overlay;
    private final @Nullable Scales nodes;
    private final @Nullable Scales links;
    private final List<BoundRule> nodeRules;
    private final List<BoundRule> linkRules;
    private volatile @Nullable HighestLinks highestLinks;

    private record Scales(ColourScale light, ColourScale dark) {
        ColourScale on(Palette palette) {
            return Ramp.isDark(palette.ground()) ? dark : light;
        }

        Scales of(Measure measure) {
            return new Scales(
                    new ColourScale(measure, light.limits(), light.colours()),
                    new ColourScale(measure, dark.limits(), dark.colours()));
        }
    }

    private record BoundRule(ColourRule rule, Condition.Test test) {}

    /** For each node, its link with the highest value; -1 without one. */
    private record HighestLinks(Situation situation, List<Integer> links) {}

    public Colouring(ColourScheme scheme, Situation situation) {
        this(scheme, situation, Overlay.NONE);
    }

    private Colouring(ColourScheme scheme, Situation situation, Overlay overlay) {
        this.overlay = overlay;
        this.scheme = scheme;
        choice = scheme.choice().within(situation);
        Scales ofNodes = choice.nodes()
                .ownMeasure()
                .map(measure -> fit(scheme, measure, situation))
                .orElse(null);
        boolean shared = sharesScale(choice);
        nodes = ofNodes;
        links = choice.links()
                .ownMeasure()
                .map(measure -> ofNodes != null && shared ? ofNodes.of(measure) : fit(scheme, measure, situation))
                .orElse(null);
        nodeRules = bind(scheme, Table.NODES, situation);
        linkRules = bind(scheme, Table.LINKS, situation);
    }

    /** The overlay's colours and no others. */
    public static Colouring of(Overlay overlay, LegendLayout layout, Situation situation) {
        return new Colouring(
                ColourScheme.of(new Choice(Basis.Without.PLAIN, Basis.Without.PLAIN))
                        .withLayout(layout),
                situation,
                overlay);
    }

    public Overlay overlay() {
        return overlay;
    }

    private @Nullable Shade shade(Table<?> table, Situation situation, int element) {
        return overlay.isEmpty()
                ? null
                : overlay.of(table)
                        .byName()
                        .get(situation.model().all(table).get(element).id());
    }

    private Color shadeColour(Table<?> table, Situation situation, int element, Palette palette) {
        Shade shade = shade(table, situation, element);
        return shade == null ? palette.noValue() : shade.on(palette);
    }

    public static Colouring standard(Situation situation) {
        return new Colouring(ColourScheme.of(Choice.standard(situation)), situation);
    }

    private static boolean sharesScale(Choice choice) {
        return choice.measures().stream().filter(Measures::isQuality).count() == 2;
    }

    private static Scales fit(ColourScheme scheme, Measure measure, Situation situation) {
        Optional<Classes> own = scheme.classesFor(measure, situation);
        List<Double> limits =
                own.map(classes -> classes.limitsIn(situation)).orElseGet(() -> Breaks.standard(measure, situation));
        Function<Boolean, ColourScale> scale = dark -> new ColourScale(
                measure,
                limits,
                own.map(Classes::colours)
                        .filter(colours -> !colours.isEmpty())
                        .orElseGet(() -> Ramp.standard(measure, situation, dark).pick(limits.size() + 1)));
        return new Scales(scale.apply(false), scale.apply(true));
    }

    private static List<BoundRule> bind(ColourScheme scheme, Table<?> table, Situation situation) {
        return scheme.rules().stream()
                .filter(rule -> rule.table().equals(table))
                .flatMap(rule -> rule.bind(situation).map(test -> new BoundRule(rule, test)).stream())
                .toList();
    }

    public ColourScheme scheme() {
        return scheme;
    }

    /** That of the scheme, as far as the model has its measures. */
    public Choice choice() {
        return choice;
    }

    /** Empty if the nodes or links have no legend of their own. */
    public Optional<ColourScale> scale(Table<?> table, Palette palette) {
        Scales scales = table.equals(Table.NODES) ? nodes : sharesScale(choice) ? null : links;
        return Optional.ofNullable(scales).map(both -> both.on(palette));
    }

    /** The rules for which the model has values. */
    List<ColourRule> rules() {
        return Stream.concat(nodeRules.stream(), linkRules.stream())
                .map(BoundRule::rule)
                .toList();
    }

    /** Whether the nodes show something that their links do not. */
    public boolean needsDots() {
        return nodes != null && choice.links() != Basis.Without.ADJUSTED;
    }

    public Color ofNode(Situation situation, int node, Palette palette) {
        if (!overlay.isEmpty()) {
            return shadeColour(Table.NODES, situation, node, palette);
        }
        ColourRule rule = last(nodeRules, situation, node, false);
        if (rule != null) {
            return rule.colour();
        } else if (situation.isAdded(Table.NODES, node)) {
            return palette.ink();
        } else if (situation.isCutOff(node)) {
            return palette.noValue();
        } else if (nodes != null) {
            return colour(nodes, situation, node, palette);
        } else if (links != null && choice.nodes() == Basis.Without.ADJUSTED) {
            int link = highestLinks(situation, links.light().measure()).get(node);
            return link < 0 ? palette.noValue() : colour(links, situation, link, palette);
        }
        return palette.faintInk();
    }

    /** The colour of a link where it meets the first of these nodes. */
    public Color ofLink(Situation situation, int link, int node, int otherNode, Palette palette) {
        if (!overlay.isEmpty()) {
            return shadeColour(Table.LINKS, situation, link, palette);
        }
        ColourRule rule = last(linkRules, situation, link, false);
        if (rule != null) {
            return rule.colour();
        } else if (situation.isAdded(Table.LINKS, link)) {
            return palette.ink();
        } else if (links != null) {
            return colour(links, situation, link, palette);
        } else if (choice.links() == Basis.Without.PLAIN) {
            return palette.faintInk();
        }
        // The pressure at a water surface says nothing about the main that leaves it.
        return ofNode(situation, situation.model().nodes().get(node) instanceof Junction ? node : otherNode, palette);
    }

    /** Whether a rule marks the node, which must then be drawn however crowded the map is. */
    public boolean marks(Situation situation, int node) {
        return last(nodeRules, situation, node, false) != null
                || shade(Table.NODES, situation, node) != null
                || situation.isAdded(Table.NODES, node);
    }

    /** The width in points that the rules give a node's dot or a link's line, or else the usual one. */
    public double width(Table<?> table, Situation situation, int element, double usual) {
        Shade shade = shade(table, situation, element);
        if (shade != null && shade.width() > 0) {
            return shade.width();
        }
        ColourRule rule = last(table.equals(Table.NODES) ? nodeRules : linkRules, situation, element, true);
        return rule == null ? usual : rule.width();
    }

    private static Color colour(Scales scales, Situation situation, int element, Palette palette) {
        return Objects.requireNonNullElse(scales.on(palette).colourOf(situation, element), palette.noValue());
    }

    private static @Nullable ColourRule last(
            List<BoundRule> rules, Situation situation, int element, boolean withWidth) {
        for (int index = rules.size() - 1; index >= 0; index--) {
            BoundRule bound = rules.get(index);
            if ((!withWidth || bound.rule().width() > 0) && bound.test().holds(situation, element)) {
                return bound.rule();
            }
        }
        return null;
    }

    private List<Integer> highestLinks(Situation situation, Measure measure) {
        HighestLinks known = highestLinks;
        if (known != null && known.situation().equals(situation)) {
            return known.links();
        }
        Model model = situation.model();
        List<Integer> highest =
                new ArrayList<>(Collections.nCopies(model.nodes().size(), -1));
        double[] values = new double[highest.size()];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        for (int index = 0; index < model.links().size(); index++) {
            Link link = model.links().get(index);
            double value = measure.onMap(situation, index);
            value = situation.showsDifferenceOf(measure) ? Math.abs(value) : value;
            for (String end : List.of(link.from(), link.to())) {
                int node = model.nodes().position(end);
                if (node >= 0 && value > values[node]) {
                    values[node] = value;
                    highest.set(node, index);
                }
            }
        }
        highestLinks = new HighestLinks(situation, highest);
        return highest;
    }
}
