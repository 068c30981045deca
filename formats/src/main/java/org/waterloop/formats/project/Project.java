package org.waterloop.formats.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.scenario.Variant;

/** A model with the files it came from, as they were when it was read. Read it again after saving. */
public interface Project {
    /** The file that was opened: the .PRO, .inp or .tdh. */
    Path file();

    /** What could be read. A number that could not be is NaN, which keeps the model from being calculated. */
    Model model();

    /** All that is wrong with the files or with the model in them, each with its file and line. */
    List<Problem> problems();

    /** Every file that was read. */
    List<Path> files();

    /** The bytes of those files, as they were read. */
    Map<Path, byte[]> contents();

    /** The files that have since been changed or removed, or have appeared where one was looked for. */
    List<Path> changedOnDisk();

    /**
     * What would be wrong once the edited model were saved. A mistake that an edit has mended is gone, and one that
     * remains keeps its file and line. While the files have errors, this takes as long as a save.
     */
    List<Problem> problemsWith(Model edited);

    /** What is wrong with the files, or with one scenario of their model, edited or not. */
    default List<Problem> problemsWith(Variant variant) {
        return Stream.concat(problemsWith(variant.model()).stream(), variant.misfits().stream())
                .toList();
    }

    /**
     * The new content of just those files that must change to hold the edited model; nothing is written. Reading them
     * gives that model to twelve digits, with its nodes and its links grouped by kind as the files group them.
     *
     * @throws ProblemException naming what cannot be stored
     */
    Map<Path, byte[]> changes(Model edited);

    /** The names in a model that the format cannot hold. It is much quicker than {@link #changes}. */
    default List<Problem> refusals(Model edited) {
        return List.of();
    }

    /** The model, if there are no errors; otherwise a {@link ProblemException} with all of them. */
    default Model orThrow() {
        ProblemException.throwIfErrors(problems());
        return model();
    }
}
