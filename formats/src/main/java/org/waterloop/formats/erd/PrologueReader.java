package org.waterloop.formats.erd;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;

/** Reads {@code base.erd}, and checks each count before it is used. */
final class PrologueReader {
    private static final int MOST_SPECIES = 10_000;

    private final Path file;
    private final Input input;

    PrologueReader(Path file, Input input) {
        this.file = file;
        this.input = input;
    }

    Prologue read() {
        if (input.remaining() == 0) {
            throw ErdError.WRONG_FORMAT.at(
                    file, Message.of("the file is empty; the run that wrote it may have been cut off"));
        }
        if (input.unsignedByte() != Prologue.MARK) {
            throw ErdError.WRONG_FORMAT.at(file, Message.of("this is not the main file of an EPANET Results Database"));
        }
        int version = input.unsignedByte();
        if (version < Prologue.OLDEST || version > Prologue.NEWEST) {
            throw ErdError.WRONG_FORMAT.at(
                    file, Message.of("the version is {0}, and only 12 and 13 can be read", version));
        }
        int code = input.unsignedByte();
        ErdHeader.Compression compression = Stream.of(ErdHeader.Compression.values())
                .filter(each -> each.code() == code)
                .findFirst()
                .orElseThrow(
                        () -> ErdError.COMPRESSION.at(file, Message.of("{0} is neither 3 (RLE) nor 4 (LZMA)", code)));
        int width = input.unsignedByte();
        if (width != Prologue.ID_WIDTH) {
            throw ErdError.WRONG_FORMAT.at(file, Message.of("names take {0} bytes instead of 64", width));
        }
        int application = input.unsignedByte();
        if (application >= ErdHeader.Application.values().length) {
            throw ErdError.APPLICATION.at(file, Message.of("{0} is neither 0 (TEVA) nor 1 (DPX)", application));
        }
        Set<ErdData> stored = ErdData.storedBy(input.unsignedByte());
        input.take(Prologue.UNUSED);
        int groups = input.between(0, Integer.MAX_VALUE);
        int cases = input.between(0, Integer.MAX_VALUE);
        ErdHeader header = new ErdHeader(
                network(version),
                compression,
                List.of(ErdHeader.Application.values()).get(application),
                stored);
        List<String> names = names();
        return new Prologue(
                version,
                header,
                groups,
                cases,
                names.stream().filter(Part.HYDRAULICS::ends).toList(),
                names.stream().filter(Part.QUALITY::ends).toList());
    }

    private ErdNetwork network(int version) {
        int nodeCount = input.between(0, Limits.ELEMENTS);
        int linkCount = input.between(0, Limits.ELEMENTS);
        int tankCount = input.between(0, nodeCount);
        input.between(nodeCount - tankCount, nodeCount - tankCount);
        int speciesCount = input.between(0, MOST_SPECIES);
        int steps = input.between(1, Limits.REPORT_STEPS);
        // The step in hours and the value for "missing" tell nothing new.
        input.take(8);
        ErdNetwork.QualityKind kind = input.oneOf(ErdNetwork.QualityKind.values());
        ErdNetwork.Timing timing =
                new ErdNetwork.Timing(input.integer(), input.integer(), input.integer(), input.integer());
        if (!timing.isSound() || timing.steps() != steps) {
            throw input.damaged(Prologue.unsoundTimes());
        }
        int[] controlled = input.integers(input.between(0, linkCount), 0, linkCount - 1);
        BitSet tanks = new BitSet();
        IntStream.of(input.integers(tankCount, 0, nodeCount - 1)).forEach(tanks::set);
        Input nodeIds = input.take((long) nodeCount * Prologue.ID_WIDTH);
        Input linkIds = input.take((long) linkCount * Prologue.ID_WIDTH);
        List<ErdNetwork.Species> species =
                Stream.generate(this::species).limit(speciesCount).toList();
        float[] x = input.singles(nodeCount);
        float[] y = input.singles(nodeCount);
        List<ErdNetwork.Link> links = links(linkIds, linkCount, nodeCount, version);
        List<ErdNetwork.Node> nodes = IntStream.range(0, nodeCount)
                .mapToObj(
                        node -> new ErdNetwork.Node(nodeIds.text(Prologue.ID_WIDTH), tanks.get(node), x[node], y[node]))
                .toList();
        return new ErdNetwork(nodes, links, IntStream.of(controlled).boxed().toList(), species, kind, timing);
    }

    private ErdNetwork.Species species() {
        boolean stored = input.between(-1, MOST_SPECIES) >= 0;
        boolean wall = input.between(0, 1) == 1;
        return new ErdNetwork.Species(input.text(Prologue.ID_WIDTH), wall, stored);
    }

    private List<ErdNetwork.Link> links(Input ids, int count, int nodeCount, int version) {
        int[] from = input.integers(count, 1, nodeCount);
        int[] to = input.integers(count, 1, nodeCount);
        float[] lengths = input.singles(count);
        float[] diameters = version == Prologue.OLDEST ? null : input.singles(count);
        List<ErdNetwork.Link> links = new ArrayList<>();
        for (int link = 0; link < count; link++) {
            float[] x = input.singles(input.between(0, Limits.POINTS));
            float[] y = input.singles(x.length);
            links.add(new ErdNetwork.Link(
                    ids.text(Prologue.ID_WIDTH),
                    from[link] - 1,
                    to[link] - 1,
                    lengths[link],
                    diameters == null ? ErdNetwork.MISSING : diameters[link],
                    IntStream.range(0, x.length)
                            .mapToObj(bend -> new ErdNetwork.Vertex(x[bend], y[bend]))
                            .toList()));
        }
        return links;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        while (input.remaining() > 0) {
            int length = input.between(0, Prologue.LONGEST_NAME);
            if (length == 0) {
                break;
            }
            String name = input.text(length);
            if (!isPlain(name) || !(Part.HYDRAULICS.ends(name) || Part.QUALITY.ends(name))) {
                throw input.damaged(Message.of(
                        "{0} is not the name of a data file in this folder", name.replaceAll("\\p{Cc}", "?")));
            }
            names.add(name);
        }
        return names;
    }

    static boolean isPlain(String name) {
        try {
            return OwnFolder.lastPart(name).equals(Path.of(name).toString())
                    && name.chars().noneMatch(Character::isISOControl);
        } catch (InvalidPathException notOnThisSystem) {
            return false;
        }
    }
}
