package org.waterloop.desktop.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.formats.Formats;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.companion.WholeModel;
import org.waterloop.formats.results.RunArchive;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Variant;
import org.waterloop.workspace.UserHome;

/** Makes a project whose model is the one that a saved run was calculated with. */
public final class RunProject {
    private RunProject() {}

    /** To the digits that a file keeps. */
    static boolean fits(Model model, RunArchive run) {
        return Companion.differences(model, run.results().model()).isEmpty();
    }

    /** The names under which a project has the model of a run; an empty one is the base. */
    static List<Optional<String>> scenariosFitting(Model whole, RunArchive run) {
        return Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        whole.all(Table.SCENARIOS).stream().map(scenario -> Optional.of(scenario.id())))
                .filter(name -> fits(Variant.orBase(whole, name.orElse(null)).model(), run))
                .toList();
    }

    /** A copy in the user's own folder. One from an earlier time serves again, unless the user has changed it. */
    public static Path copy(String runName, RunArchive run, UserHome home) {
        return copy(
                runName + "-run",
                ModelFormat.byEnding(run.modelName()).orElse(ModelFormat.EPANET),
                run.results().model(),
                home);
    }

    /** The same for any model that results came with. */
    public static Path copy(String title, ModelFormat format, Model model, UserHome home) {
        String name = title.replaceAll("[^\\p{L}\\p{N}_-]", "_") + format.ending();
        String key = Integer.toHexString(Arrays.hashCode(WholeModel.encode(model)));
        RunCopies.removeUnused(home);
        for (int number = 1; ; number++) {
            Path folder = RunCopies.folderIn(home).resolve(key + "-" + number);
            Path file = folder.resolve(name);
            if (!Files.exists(file)) {
                write(folder, file, model);
                RunCopies.mark(file);
                return file;
            }
            if (Companion.differences(Formats.read(file).model(), model).isEmpty()) {
                return file;
            }
        }
    }

    private static void write(Path folder, Path file, Model model) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new ProblemException(Problem.error("cannot be written: {0}", SafeFiles.cause(failure))
                    .at(new Problem.Place(folder.toString(), 0)));
        }
        WholeSave.withoutBackup(file, Formats.create(file).changes(model));
    }
}
