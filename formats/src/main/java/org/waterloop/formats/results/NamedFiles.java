package org.waterloop.formats.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Results;

/** The binary results, with their companion, and the text report that a model names, written in the folder of its file. */
public final class NamedFiles {
    private static final byte[] RESULTS_MARK = ByteBuffer.allocate(Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(OutWriter.MAGIC)
            .array();
    private static final byte[] REPORT_MARK = TextReport.OPENING.getBytes(StandardCharsets.UTF_8);

    private final Options options;
    private final Path modelFile;
    private final OutputFiles outputs;
    private final StatusLog log;

    public NamedFiles(Model model, Path modelFile, OutputFiles outputs) {
        this.options = model.options();
        this.modelFile = modelFile;
        this.outputs = outputs;
        this.log = new StatusLog(model);
    }

    /** Makes the runner keep what a report needs, also one that is only asked for afterwards. */
    public Runner follow(Runner runner) {
        return log.isWanted() ? runner.observe(log) : runner;
    }

    public StatusLog log() {
        return log;
    }

    /** Returns why a file could not be written; the other is written all the same. */
    public List<Problem> write(Results results) {
        String name = Disk.nameOf(modelFile);
        List<Problem> problems = new ArrayList<>(write(
                Options.REPORT_FILE,
                List.of(".RPT", ".TXT"),
                REPORT_MARK,
                file -> outputs.text(file, text -> TextReport.write(results, name, log, text))));
        String report = options.find(Options.REPORT_FILE).orElse("");
        problems.addAll(write(Options.RESULTS_FILE, List.of(".OUT", ".BIN"), RESULTS_MARK, file -> {
            outputs.bytes(file, bytes -> OutWriter.write(results, name, report, bytes));
            outputs.claim(RunCompanion.fileOf(file));
            RunCompanion.write(new RunArchive(name, results, log), file, outputs);
        }));
        return problems;
    }

    /** A name with none of the endings gets the first, so that a model cannot leave a script in the folder. */
    private List<Problem> write(Option<String> option, List<String> endings, byte[] mark, Consumer<Path> writer) {
        String path = options.find(option).orElse("");
        if (path.isBlank()) {
            return List.of();
        }
        try {
            boolean complete = endings.stream().anyMatch(Words.fold(path)::endsWith);
            Path file = Runner.beside(modelFile, complete ? path : path + endings.get(0));
            outputs.claim(OwnFolder.require(modelFile, file));
            if (Files.exists(file) && !holds(file, endings.get(0), mark)) {
                throw refusal(
                        file, Problem.error("this file holds something else, so results are not written over it"));
            }
            writer.accept(file);
            return List.of();
        } catch (ProblemException refused) {
            return refused.problems();
        }
    }

    /** Other programs' results count too, by the ending of the file that a link leads to. */
    private static boolean holds(Path file, String ending, byte[] mark) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Endings.has(file.toRealPath(), ending) || Arrays.equals(in.readNBytes(mark.length), mark);
        } catch (IOException failure) {
            throw refusal(file, Problem.error("cannot be read: {0}", SafeFiles.cause(failure)));
        }
    }

    private static ProblemException refusal(Path file, Problem problem) {
        return new ProblemException(problem.at(SafeFiles.placeOf(file)));
    }
}
