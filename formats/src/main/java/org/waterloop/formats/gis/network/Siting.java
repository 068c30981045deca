package org.waterloop.formats.gis.network;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.rework.MapScale;

/**
 * The map on which imported features come to lie.
 *
 * @param system null if that map has no known place on the earth
 */
record Siting(@Nullable CoordinateSystem system, double metresPerUnit) {
    /** A project that has no map yet takes the system of the files, or a fitting one if that distorts lengths. */
    static Siting of(Model model, List<FeatureFile> files) {
        CoordinateSystem system = CoordinateSystem.of(model).orElse(null);
        FeatureFile known = files.stream()
                .filter(file -> file.system() != null && firstPoint(file).isPresent())
                .findFirst()
                .orElse(null);
        if (system == null && known != null) {
            CoordinateSystem theirs = Objects.requireNonNull(known.system());
            if (model.nodes().stream().allMatch(node -> node.position() == null)) {
                system = theirs.keepsLengths()
                        ? theirs
                        : CoordinateSystem.suiting(theirs.to(CoordinateSystem.wgs84())
                                .apply(firstPoint(known).orElseThrow()));
            } else if (files.stream()
                    .map(FeatureFile::system)
                    .anyMatch(other -> other != null && !(other.equals(theirs) && other.keepsLengths()))) {
                throw new ProblemException(Problem.error(
                        "the files are in {0}, and the project names no coordinate system to bring them to; name it first",
                        theirs));
            }
        }
        if (system != null && !system.keepsLengths()) {
            throw new ProblemException(Problem.error(
                    "lengths cannot be measured in {0}; import into a project with a local grid, such as RD New",
                    system));
        }
        return new Siting(system, system == null ? MapScale.of(model).metresPerUnit() : system.metresPerUnit());
    }

    private static Optional<Point> firstPoint(FeatureFile file) {
        return file.features().stream()
                .flatMap(feature -> feature.parts().stream())
                .map(part -> part.get(0))
                .findFirst();
    }

    /** Degrees that are taken for metres would shrink a town into one node. */
    static boolean looksLikeDegrees(FeatureFile file) {
        Optional<Point> first = firstPoint(file).filter(CoordinateSystem::mayBeDegrees);
        return file.system() == null
                && first.isPresent()
                && file.features().stream()
                        .flatMap(feature -> feature.parts().stream())
                        .flatMap(List::stream)
                        .allMatch(point -> point.distanceTo(first.get()) < 1);
    }
}
