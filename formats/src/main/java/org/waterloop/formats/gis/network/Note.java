package org.waterloop.formats.gis.network;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.gis.Feature;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;

/**
 * One line of the report of an import.
 *
 * @param place the feature, or the file for a note on the whole
 * @param element what it leads to in the model after the import
 * @param position on the project's map
 * @param distance in metres, or NaN
 */
public record Note(
        Kind kind,
        Problem.Place place,
        @Nullable ElementId element,
        @Nullable Point position,
        double distance,
        Message message) {
    /** In the order of the report. */
    public enum Kind {
        REFUSED,
        DOUBTFUL,
        DUPLICATE,
        LOOSE,
        SPLIT,
        JOINED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Note of(Kind kind, Feature feature, @Nullable ElementId element, Message message) {
        return new Note(
                kind,
                feature.place(),
                element,
                feature.parts().isEmpty() ? null : feature.parts().get(0).get(0),
                Double.NaN,
                message);
    }

    static Note on(FeatureFile file, Message message) {
        return new Note(Kind.DOUBTFUL, new Problem.Place(file.name(), 0), null, null, Double.NaN, message);
    }

    static Note of(Problem problem, FeatureFile file) {
        return new Note(
                problem.isError() ? Kind.REFUSED : Kind.DOUBTFUL,
                Objects.requireNonNullElse(problem.place(), new Problem.Place(file.name(), 0)),
                null,
                null,
                Double.NaN,
                problem.message());
    }
}
