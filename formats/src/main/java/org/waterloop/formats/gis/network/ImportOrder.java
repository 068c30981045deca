package org.waterloop.formats.gis.network;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.Feature;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * What to import, and how. One file may give both the pipes and the nodes.
 *
 * @param tolerance within which ends are joined, in metres
 * @param splitsAtTees whether a pipe is split where an end or a node lies beside it
 */
public record ImportOrder(
        @Nullable FeatureFile pipes,
        @Nullable FeatureFile nodes,
        Map<Property, Mapping> mappings,
        double tolerance,
        boolean splitsAtTees) {
    public static final double USUAL_TOLERANCE = 0.1;
    private static final double LARGEST_TOLERANCE = 100;

    public ImportOrder {
        mappings = Map.copyOf(mappings);
        if (!(tolerance >= 0 && tolerance <= LARGEST_TOLERANCE)) {
            throw new ProblemException(Problem.error("the tolerance must be from 0 to {0} m", LARGEST_TOLERANCE));
        }
    }

    /** For each property of which there is a file. */
    public static Map<Property, Mapping> guesses(
            @Nullable FeatureFile pipes, @Nullable FeatureFile nodes, Model model) {
        Map<Property, Mapping> mappings = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            FeatureFile file = property.isOfPipes() ? pipes : nodes;
            if (file != null) {
                mappings.put(property, Mapping.guess(property, file, model));
            }
        }
        return mappings;
    }

    /** Whether a file that was chosen for its pipes has nodes too. */
    public static boolean hasBoth(FeatureFile file) {
        return file.count(Feature.Kind.POINT) > 0 && file.count(Feature.Kind.LINE) > 0;
    }

    List<FeatureFile> files() {
        return Stream.of(pipes, nodes).filter(Objects::nonNull).toList();
    }
}
