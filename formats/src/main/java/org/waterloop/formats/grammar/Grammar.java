package org.waterloop.formats.grammar;

import java.nio.file.Path;
import java.util.List;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** What a format says for itself. All else about a project is the same for every format. */
public interface Grammar {
    /** The file that is opened. */
    Path file();

    /** Where what the format cannot say is kept. */
    Path companion();

    /** Reads the format's own files. Throws a {@link ProblemException} only if the first cannot be read at all. */
    Draft read(Disk disk);

    /** What keeps a model from being stored at all, even with a companion file. */
    List<Problem> refusals(Model model);

    /**
     * Notes what must change in the files to say as much of a model as the format can.
     *
     * @param present the files as they are on that disk
     */
    void revise(Disk disk, Draft present, Model wanted, Revision revision);

    /** The model as the format's own program can best calculate it. */
    default Translation translate(Model model) {
        return Translation.none(model);
    }
}
