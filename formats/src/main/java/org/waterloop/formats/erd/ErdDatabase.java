package org.waterloop.formats.erd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waterloop.model.Message;
import org.waterloop.model.ProblemException;

/**
 * A database that is open for reading. Only the network and the index are in memory: each group or case is read when it is
 * asked for, by any number of threads at once. Failures are {@link ProblemException}s with an {@link ErdError}.
 */
public final class ErdDatabase implements AutoCloseable {
    private final Path file;
    private final Prologue prologue;
    private final Index index;
    private final Set<ErdData> wanted;
    private final List<StoredFile> hydraulicFiles;
    private final List<StoredFile> qualityFiles;
    private volatile boolean closed;

    private ErdDatabase(Path file, Set<ErdData> asked) {
        this.file = file;
        Staging.recover(file);
        if (!Files.exists(file)) {
            throw ErdError.NOT_FOUND.at(file, Message.of("no such file or folder"));
        }
        this.prologue = StoredFile.of(file, file, Part.HEADER).read(input -> new PrologueReader(file, input).read());
        if (prologue.groups() == 0) {
            throw ErdError.NO_HYDRAULICS.at(file, Message.of("a database needs at least one hydraulic group"));
        }
        this.wanted =
                asked.stream().filter(prologue.header().stored()::contains).collect(Collectors.toUnmodifiableSet());
        this.index = StoredFile.of(file, file.resolveSibling(Part.baseOf(file) + Part.INDEX.suffix), Part.INDEX)
                .read(input -> Index.read(input, prologue));
        this.hydraulicFiles = find(file, prologue.hydraulicFiles(), Part.HYDRAULICS, index.groups());
        this.qualityFiles = wanted.contains(ErdData.QUALITY)
                ? find(file, prologue.qualityFiles(), Part.QUALITY, index.records())
                : List.of();
    }

    /** For all that it holds. The name is that of the main file, with or without {@code .erd}. */
    public static ErdDatabase open(Path name) {
        return new ErdDatabase(Part.headerOf(name), ErdData.all());
    }

    /** For just these data, all of which must be stored; the rest is passed over without being unpacked. */
    public static ErdDatabase open(Path name, Set<ErdData> wanted) {
        ErdDatabase database = new ErdDatabase(Part.headerOf(name), wanted);
        wanted.stream().sorted().forEach(database::requireWanted);
        return database;
    }

    /** For those of these data that are stored; the header tells which they are. */
    public static ErdDatabase openWhatIsStored(Path name, Set<ErdData> wanted) {
        return new ErdDatabase(Part.headerOf(name), wanted);
    }

    /** Whether the main file starts as a database of a known version does. */
    public static boolean isDatabase(Path name) {
        Path header = Part.headerOf(name);
        try {
            return StoredFile.of(header, header, Part.HEADER)
                    .read(input -> input.unsignedByte() == Prologue.MARK
                            && Set.of(Prologue.OLDEST, Prologue.NEWEST).contains(input.unsignedByte()));
        } catch (ProblemException unreadable) {
            return false;
        }
    }

    private static List<StoredFile> find(Path header, List<String> names, Part part, List<Index.Extent> records) {
        List<StoredFile> files = names.stream()
                .map(name -> StoredFile.of(header, header.resolveSibling(name), part))
                .toList();
        for (Index.Extent extent : records) {
            StoredFile holder = files.get(extent.file());
            if (extent.offset() < 0 || extent.offset() > holder.size() - extent.length()) {
                throw holder.damaged(Message.of(
                        "the index has a record of {0} bytes at byte {1}, but the file has {2}",
                        extent.length(), extent.offset(), holder.size()));
            }
        }
        return files;
    }

    /** 12 or 13. */
    public int version() {
        return prologue.version();
    }

    public ErdHeader header() {
        return prologue.header();
    }

    public ErdNetwork network() {
        return header().network();
    }

    public int groupCount() {
        return prologue.groups();
    }

    /** A case's number is its position here. */
    public List<ErdCase> cases() {
        return Collections.unmodifiableList(index.cases());
    }

    /** The numbers of the cases in a hydraulic group. */
    public List<Integer> casesOf(int group) {
        return IntStream.range(0, prologue.cases())
                .filter(number -> index.cases().get(number).group() == group)
                .boxed()
                .toList();
    }

    /** Reads all the tables that were asked for of one group, which is counted from 0. */
    public ErdHydraulics hydraulics(int group) {
        return read(
                hydraulicFiles, index.groups(), group, input -> new HydraulicRecord(input, header(), wanted).readAll());
    }

    /** One case: a series for each of the network's species, empty for those that are not stored. */
    public List<ErdSeries> quality(int number) {
        return readCase(number, input -> QualityRecord.read(input, header()));
    }

    /** One case as it is packed, fit for {@link ErdWriter#append(ErdOrigin, byte[])} on a database with the same header. */
    public byte[] encoded(int number) {
        return readCase(number, input -> {
            input.integer();
            input.requireRoom(2 * input.remaining());
            try {
                return input.readAllBytes();
            } catch (IOException failure) {
                throw ErdError.READ_QUALITY.at(file, failure);
            }
        });
    }

    void visitGroup(int group, Consumer<HydraulicRecord> visitor) {
        read(hydraulicFiles, index.groups(), group, input -> {
            visitor.accept(new HydraulicRecord(input, header(), wanted));
            return input;
        });
    }

    void visitCase(int number, QualityRecord.Visitor visitor) {
        readCase(number, input -> {
            QualityRecord.visit(input, header(), visitor);
            return input;
        });
    }

    private <T> T readCase(int number, Function<Input, T> reader) {
        requireWanted(ErdData.QUALITY);
        return read(qualityFiles, index.records(), number, reader);
    }

    private <T> T read(List<StoredFile> files, List<Index.Extent> records, int number, Function<Input, T> reader) {
        if (closed) {
            throw ErdError.CLOSED.at(file, Message.of("nothing more can be read or written"));
        }
        if (number < 0 || number >= records.size()) {
            throw (records.isEmpty() ? ErdError.NO_RESULTS : ErdError.NO_SUCH_RESULTS)
                    .at(
                            file,
                            Message.of(
                                    "number {0} is asked for, and there are {1}, counted from 0",
                                    number, records.size()));
        }
        Index.Extent extent = records.get(number);
        return files.get(extent.file()).read(extent.offset(), extent.length(), reader);
    }

    private void requireWanted(ErdData data) {
        if (!wanted.contains(data)) {
            throw ErdError.NOT_STORED.at(
                    file,
                    header().stored().contains(data)
                            ? Message.of("it was opened without {0}", data.noun())
                            : data.noun());
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
