package org.waterloop.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What becomes of an import: the flags that {@code demands}, {@code exchange} and {@code import} share. */
final class ImportFlags {
    @Option(names = "--skip-refused", description = "Go on without what is refused.")
    boolean skipRefused;

    @Option(
            names = "--out",
            paramLabel = "MODEL",
            description = "Write the model with the import, as .PRO, .inp or .tdh. Without it, only try.")
    private @Nullable Path target;

    @Mixin
    ForceFlag force = new ForceFlag();

    void write(Function<Path, ModelCopy> copy, PrintWriter out, PrintWriter err) {
        if (target == null) {
            out.println("No model was written; add --out for that.");
        } else {
            copy.apply(target).write(out, err);
        }
    }
}
