package org.waterloop.formats.erd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Writes a database of version 13 as its records come: a hydraulic group, its cases, the next group, and so on. Nothing
 * appears, and a database of the same name stays as it is, until {@link #commit()}; closing without that discards all. For
 * one thread at a time. Failures are {@link ProblemException}s with an {@link ErdError}, and close the writer.
 */
public final class ErdWriter implements AutoCloseable {
    private final Path file;
    private final ErdHeader header;
    private final ErdEncoder encoder;
    private final Staging staging;
    private final Thread onExit = new Thread(this::discard, "discard a database");
    private final Set<Output> unfinished = new HashSet<>();
    private final List<Index.Extent> groups = new ArrayList<>();
    private final List<String> hydraulicFiles = new ArrayList<>();
    private final List<String> qualityFiles = new ArrayList<>();
    private @Nullable Output index;
    private @Nullable Output quality;
    private int cases;
    private boolean closed;

    private ErdWriter(Path file, ErdHeader header, Staging staging) {
        this.file = file;
        this.header = header;
        this.encoder = new ErdEncoder(header);
        this.staging = staging;
    }

    /** The name is that of the main file, with or without {@code .erd}, in a folder that exists. */
    public static ErdWriter create(Path name, ErdHeader header) {
        Path file = Part.headerOf(name);
        String main = Disk.nameOf(file);
        if (!PrologueReader.isPlain(main)
                || Part.baseOf(file).isEmpty()
                || Stream.of(Part.INDEX, Part.HYDRAULICS, Part.QUALITY).anyMatch(part -> part.ends(main))) {
            throw ErdError.BAD_FOLDER.at(file, Message.of("a database cannot have this name"));
        }
        Prologue.check(file, header.network());
        try {
            ErdWriter writer = new ErdWriter(file, header, Staging.take(file));
            writer.attempt(writer.staging::requireReplaceable);
            Runtime.getRuntime().addShutdownHook(writer.onExit);
            return writer;
        } catch (IOException failure) {
            throw ErdError.BAD_FOLDER.at(file, failure);
        }
    }

    /** What the user should know about the name. */
    public List<Problem> warnings() {
        return Part.baseOf(file).contains("hyd")
                ? List.of(Problem.warning("the EPA's tools cannot open a database that has “hyd” in its name")
                        .at(SafeFiles.placeOf(file)))
                : List.of();
    }

    /** To pack cases on other threads than the one that appends them. */
    public ErdEncoder encoder() {
        return encoder;
    }

    /** Starts a hydraulic group, in a file of its own, and gives its number. Tables that are not stored are ignored. */
    public int addGroup(ErdHydraulics hydraulics) {
        attempt(() -> {
            Output output = openNext(hydraulicFiles, Part.HYDRAULICS);
            HydraulicRecord.write(output, header, hydraulics);
            if (output.size() > Integer.MAX_VALUE) {
                throw ErdError.WRITE_HYDRAULICS.at(file, Message.of("one group cannot take more than 2 GB"));
            }
            finish(output);
            groups.add(new Index.Extent(groups.size(), output.size(), 0));
        });
        return groups.size() - 1;
    }

    /** The cases that follow go to a new file. */
    public void startQualityFile() {
        attempt(this::finishQuality);
    }

    /** Adds a case to the latest group, and gives its number. */
    public int append(ErdOrigin origin, List<ErdSeries> species) {
        return append(origin, encoder.encode(species));
    }

    /** The same, for a case that an {@link ErdEncoder} for this header has packed. */
    public int append(ErdOrigin origin, byte[] encoded) {
        attempt(() -> {
            requireGroup();
            if ((origin instanceof ErdOrigin.Sources) != (header.application() == ErdHeader.Application.TEVA)) {
                throw ErdError.APPLICATION.at(
                        file, Message.of("the case does not belong in a {0} database", header.application()));
            }
            if (quality == null) {
                quality = openNext(qualityFiles, Part.QUALITY);
            }
            Index.Extent extent = new Index.Extent(qualityFiles.size() - 1, 4L + encoded.length, quality.size());
            quality.write(new Bytes().integer(cases));
            quality.write(encoded);
            index().write(Index.caseEntry(extent, new ErdCase(groups.size() - 1, origin), header.network()));
        });
        return cases++;
    }

    /** Completes the database, puts it in place and closes this writer. Gives the main file. */
    public Path commit() {
        attempt(() -> {
            requireGroup();
            finishQuality();
            groups.forEach(group -> index().write(Index.groupEntry(group)));
            finish(index());
            Output main = open(Disk.nameOf(file), Part.HEADER);
            new Prologue(Prologue.NEWEST, header, groups.size(), cases, hydraulicFiles, qualityFiles).write(main);
            finish(main);
            staging.commit();
        });
        close();
        return file;
    }

    private void requireGroup() {
        if (groups.isEmpty()) {
            throw ErdError.NO_HYDRAULICS.at(file, Message.of("a database needs at least one hydraulic group"));
        }
    }

    private Output index() {
        if (index == null) {
            index = open(Part.baseOf(file) + Part.INDEX.suffix, Part.INDEX);
        }
        return index;
    }

    private Output openNext(List<String> names, Part part) {
        String name = Part.baseOf(file) + "-" + (names.size() + 1) + part.suffix;
        names.add(name);
        return open(name, part);
    }

    private Output open(String name, Part part) {
        Output output = new Output(staging.file(name), part);
        unfinished.add(output);
        return output;
    }

    private void finishQuality() {
        if (quality != null) {
            finish(quality);
            quality = null;
        }
    }

    private void finish(Output output) {
        output.finish();
        unfinished.remove(output);
    }

    /** After a failure a record may be half written, so the database can no longer be committed. */
    private synchronized void attempt(IORunnable step) {
        if (closed) {
            throw ErdError.CLOSED.at(file, Message.of("nothing more can be read or written"));
        }
        try {
            step.run();
        } catch (IOException failure) {
            close();
            throw ErdError.TEMPORARY_FILE.at(file, failure);
        } catch (RuntimeException | OutOfMemoryError failure) {
            close();
            throw failure;
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
    }

    /** Also runs on Ctrl+C. What cannot be cleared up now is left to the next writer or reader of this name. */
    private synchronized void discard() {
        if (!closed) {
            closed = true;
            unfinished.forEach(Output::abandon);
            IOUtils.closeQuietly(staging);
        }
    }
}
