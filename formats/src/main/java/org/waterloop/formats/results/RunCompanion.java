package org.waterloop.formats.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/** The .WLR file beside a binary results file, which holds the whole run as a {@link RunArchive}. */
public final class RunCompanion {
    private RunCompanion() {}

    /**
     * What lies beside a results file.
     *
     * @param unused why a companion that is there gives no run
     */
    public record Found(Optional<RunArchive> run, List<Problem> unused) {}

    /** One that is there already is also found in another letter case. */
    public static Path fileOf(Path results) {
        String name = Endings.without(results) + ".WLR";
        return new Disk().beside(results, name).orElse(results.resolveSibling(name));
    }

    /** For a results file that has just been written. */
    public static void write(RunArchive run, Path results, OutputFiles outputs) {
        outputs.bytes(OwnFolder.require(results, fileOf(results)), out -> run.write(Fingerprint.ofFile(results), out));
    }

    /** A companion that is damaged, or of another run, gives a reason instead of a run. */
    public static Found read(Path results, Progress progress) {
        Path file = fileOf(results);
        if (!Files.isRegularFile(file)) {
            return new Found(Optional.empty(), List.of());
        }
        try (InputStream in = Files.newInputStream(OwnFolder.require(results, file))) {
            return Arrays.equals(RunArchive.readFingerprint(in), Fingerprint.ofFile(results))
                    ? new Found(Optional.of(RunArchive.readRest(in, progress)), List.of())
                    : unused(file, Problem.notice("this is of another run than {0}", Disk.nameOf(results)));
        } catch (ProblemException refused) {
            return unused(file, refused.problems().get(0));
        } catch (IOException failure) {
            return unused(file, Problem.error("cannot be read: {0}", SafeFiles.cause(failure)));
        }
    }

    private static Found unused(Path file, Problem reason) {
        return new Found(Optional.empty(), List.of(reason.at(SafeFiles.placeOf(file))));
    }
}
