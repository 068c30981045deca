package org.waterloop.figures.background;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.background.PictureFile;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.model.Background;
import org.waterloop.model.Limits;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * A background file, with all that decides what reading it gives.
 *
 * @param label the attribute that labels the features of a GIS file
 * @param system the coordinate system to bring them into; empty if the project names none
 */
record Source(String file, boolean isPicture, String label, String system) {
    static Source of(Background background, Model model) {
        return background instanceof Background.Vectors vectors
                ? new Source(
                        vectors.file(), false, vectors.label(), model.options().get(Options.COORDINATE_SYSTEM))
                : picture(background.file());
    }

    static Source picture(String file) {
        return new Source(file, true, "", "");
    }

    static Set<Source> allOf(Model model) {
        Set<Source> sources = new LinkedHashSet<>();
        if (!model.drawing().backdrop().file().isEmpty()) {
            sources.add(picture(model.drawing().backdrop().file()));
        }
        model.drawing().backgrounds().forEach(background -> sources.add(of(background, model)));
        return sources;
    }

    Loaded read(Path project, long mostPixels) {
        try {
            Path found = BackgroundFiles.locate(project, file);
            return isPicture ? new Pyramid(PictureFile.read(found, mostPixels)) : outlines(found);
        } catch (ProblemException refused) {
            return new Loaded.Failed(refused.problems().get(0));
        } catch (OutOfMemoryError full) {
            return new Loaded.Failed(Limits.outOfMemory().at(new Problem.Place(file, 0)));
        }
    }

    private Outlines outlines(Path found) {
        FeatureFile features = FeatureFile.read(found).in(system.isBlank() ? null : CoordinateSystem.named(system));
        if (features.features().isEmpty()) {
            ProblemException.throwIfErrors(features.problems());
        }
        int column = features.columns().indexOf(label);
        Outlines.Builder outlines = new Outlines.Builder();
        features.features().forEach(feature -> outlines.add(feature.parts(), feature.text(column)));
        return outlines.build(features.columns());
    }
}
