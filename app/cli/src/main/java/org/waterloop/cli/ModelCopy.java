package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.waterloop.formats.Copy;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;

/** A model that a command is about to write elsewhere. */
record ModelCopy(Copy copy, Path target, Model model) {

    /** Throws a {@link ProblemException} if the target cannot hold the model, or is there and may not be overwritten. */
    static ModelCopy of(Project source, Model model, Path target, ForceFlag force) {
        return checked(Copy.of(source, model, target.toAbsolutePath(), Copy.Members.KEEP_NAMES), model, target, force);
    }

    static ModelCopy plain(Project source, Path target, ForceFlag force) {
        Model model = source.model();
        return checked(
                Copy.export(source, model, target.toAbsolutePath(), Copy.Companionship.PLAIN), model, target, force);
    }

    /** For a model that is made from the inputs, which not even force may overwrite. */
    static ModelCopy fresh(Model model, Path target, List<Path> inputs, ForceFlag force) {
        return checked(
                Copy.fresh(model, target.toAbsolutePath()).sparing(inputs).withBackgrounds(model, inputs.get(0)),
                model,
                target,
                force);
    }

    private static ModelCopy checked(Copy copy, Model model, Path target, ForceFlag force) {
        force.requireFor(Stream.concat(Stream.of(copy.file()).filter(Files::exists), copy.replaced().stream())
                .map(file -> target.resolveSibling(Disk.nameOf(file))));
        return new ModelCopy(copy, target, model);
    }

    void write(PrintWriter out, PrintWriter err) {
        copy.write();
        copy.notices().forEach(err::println);
        out.println(target + ": " + Summary.size(model) + "; "
                + Summary.count(copy.contents().size() + copy.backgrounds().size(), "file"));
    }
}
