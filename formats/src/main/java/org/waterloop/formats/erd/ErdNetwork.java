package org.waterloop.formats.erd;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waterloop.model.Limits;
import org.waterloop.model.Times;

/**
 * The network of a database, in EPANET's order: junctions first.
 *
 * @param controlledLinks the links whose status is stored
 */
public record ErdNetwork(
        List<Node> nodes,
        List<Link> links,
        List<Integer> controlledLinks,
        List<Species> species,
        QualityKind qualityKind,
        Timing timing) {
    /** Stands for a coordinate or a diameter that is not known. */
    public static final float MISSING = Float.MAX_VALUE;

    /** The format takes a reservoir for a tank. */
    public record Node(String id, boolean tank, float x, float y) {}

    /** Runs between the nodes with these numbers. */
    public record Link(String id, int from, int to, float length, float diameter, List<Vertex> vertices) {
        public Link {
            vertices = List.copyOf(vertices);
        }
    }

    /** A bend in a link. */
    public record Vertex(float x, float y) {}

    /** A wall species has values at links, a bulk species at nodes. */
    public record Species(String id, boolean wall, boolean stored) {
        /** The one species of an ordinary run, as the EPA's tools name it. */
        public static final Species SINGLE = new Species("species", false, true);
    }

    /** In the order of the format's codes. */
    public enum QualityKind {
        NONE,
        CHEMICAL,
        AGE,
        TRACE,
        MULTI_SPECIES;

        /** Its number in the format. */
        int code() {
            return List.of(values()).indexOf(this);
        }
    }

    /** All in seconds; the clock counts from midnight. */
    public record Timing(int duration, int reportStart, int reportStep, int clockStart) {
        public int steps() {
            return 1 + (duration - reportStart) / reportStep;
        }

        /** The end of the interval of which a step's value is the mean. */
        public int timeOf(int step) {
            return reportStart + step * reportStep;
        }

        float stepHours() {
            return (float) (reportStep / (double) Times.HOUR);
        }

        boolean isSound() {
            return reportStep > 0
                    && reportStart >= 0
                    && duration >= reportStart
                    && (duration - reportStart) / reportStep < Limits.REPORT_STEPS;
        }
    }

    public ErdNetwork {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        controlledLinks = List.copyOf(controlledLinks);
        species = List.copyOf(species);
    }

    /** Its position among the species, by its exact name. */
    public OptionalInt speciesNumber(String id) {
        return IntStream.range(0, species.size())
                .filter(number -> species.get(number).id().equals(id))
                .findFirst();
    }

    int tankCount() {
        return (int) nodes.stream().filter(Node::tank).count();
    }

    /** How many elements can have a value of this species. */
    int placesOf(Species kind) {
        return kind.wall() ? links.size() : nodes.size();
    }
}
