package org.waterloop.quality;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Source;
import org.waterloop.model.Table;

/** What sources, or a trace, do to the water that leaves their nodes. */
final class Sources {
    private static final double LITRES = 1000;

    private final Model model;
    private final @Nullable Source[] sources;
    private int[] sourceNodes;
    private final double[] strength;

    Sources(Network network) {
        model = network.model();
        sources = new Source[network.nodeCount()];
        QualityKind kind = model.options().get(Options.QUALITY);
        for (int node = 0; kind == QualityKind.CHEMICAL && node < sources.length; node++) {
            Source source = network.node(node).source();
            sources[node] = source != null && source.strength() > 0 ? source : null;
        }
        if (kind == QualityKind.TRACE) {
            sources[network.nodeIndex(model.options().get(Options.TRACE_NODE))] =
                    new Source(Source.Kind.SETPOINT, 100, null);
        }
        sourceNodes = listed();
        strength = new double[sources.length];
    }

    private int[] listed() {
        return IntStream.range(0, sources.length)
                .filter(node -> sources[node] != null)
                .toArray();
    }

    /** The source keeps the kind and pattern that the model gives it. Only a substance has sources. */
    void setStrength(int node, @Nullable Source inModel, double value) {
        if (model.options().get(Options.QUALITY) == QualityKind.CHEMICAL) {
            Source source =
                    inModel == null ? new Source(Source.Kind.CONCENTRATION, value, null) : inModel.withStrength(value);
            sources[node] = value > 0 ? source : null;
            sourceNodes = listed();
        }
    }

    void follow(long patternStep) {
        for (int node : sourceNodes) {
            Source source = Objects.requireNonNull(sources[node]);
            String pattern = source.pattern();
            strength[node] = source.strength()
                    * (pattern == null
                            ? 1
                            : Math.max(
                                    0,
                                    model.all(Table.QUALITY_PATTERNS)
                                            .get(pattern)
                                            .at(patternStep)));
        }
    }

    boolean isAt(int node) {
        return sources[node] != null;
    }

    /** Whether the source sets the concentration of water that comes from outside. */
    boolean setsInflow(int node) {
        Source source = sources[node];
        return source != null && source.kind() == Source.Kind.CONCENTRATION;
    }

    double strength(int node) {
        return strength[node];
    }

    /** What a booster adds to the concentration of a flow. A concentration source, which only a tank asks here, adds its own. */
    double boost(int node, double quality, double flow) {
        return switch (Objects.requireNonNull(sources[node]).kind()) {
            case MASS -> strength[node] / (LITRES * flow);
            case SETPOINT -> Math.max(0, strength[node] - quality);
            case FLOW_PACED, CONCENTRATION -> strength[node];
        };
    }
}
