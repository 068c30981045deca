package org.waterloop.quality;

import java.util.Arrays;
import java.util.List;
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
    private final QualityKind kind;

    /** The sources that go by the clock. */
    private final @Nullable Dose[] doses;

    /** For how much of the present step the source in hand is on. */
    private double share = 1;

    Sources(Network network, QualityKind kind) {
        this.kind = kind;
        doses = new Dose[network.nodeCount()];
        model = network.model();
        sources = new Source[network.nodeCount()];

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
        if (kind == QualityKind.CHEMICAL) {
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

    /** Makes these the only sources. Of two at one node the later counts. */
    void replaceWith(List<Dose> given) {
        Arrays.fill(sources, null);
        Arrays.fill(doses, null);
        for (Dose dose : given) {
            doses[dose.node()] = dose;
            sources[dose.node()] = new Source(dose.kind(), dose.strength(), null);
            strength[dose.node()] = dose.strength();
        }
    }

    /** Comes before the questions about a node in a step. */
    void turnTo(int node, Batch batch, int step) {
        Dose dose = doses[node];
        share = dose == null ? 1 : dose.shareOf(batch.time + step * batch.seconds, batch.seconds);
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
        return share * strength[node];
    }

    /** What a booster adds to the concentration of a flow. A concentration source, which only a tank asks here, adds its own. */
    double boost(int node, double quality, double flow) {
        return share
                * switch (Objects.requireNonNull(sources[node]).kind()) {
                    case MASS -> strength[node] / (LITRES * flow);
                    case SETPOINT -> Math.max(0, strength[node] - quality);
                    case FLOW_PACED, CONCENTRATION -> strength[node];
                };
    }
}
