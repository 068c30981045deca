package org.waterloop.formats.erd;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Message;

/** The content of {@code base.erd}: the header, how many records there are, and the data files that hold them. */
record Prologue(
        int version, ErdHeader header, int groups, int cases, List<String> hydraulicFiles, List<String> qualityFiles) {
    static final int MARK = 0xFF;
    static final int OLDEST = 12;
    static final int NEWEST = 13;
    static final int ID_WIDTH = 64;
    static final int UNUSED = 26;

    /** Of a file's name, in bytes. */
    static final int LONGEST_NAME = 1024;

    /** Refuses a network that the format cannot hold, or that could not be read back. */
    static void check(Path file, ErdNetwork network) {
        Stream.of(
                        network.nodes().stream().map(ErdNetwork.Node::id),
                        network.links().stream().map(ErdNetwork.Link::id),
                        network.species().stream().map(ErdNetwork.Species::id))
                .flatMap(ids -> ids)
                .filter(id -> id.getBytes(StandardCharsets.UTF_8).length > ID_WIDTH || id.indexOf(0) >= 0)
                .findFirst()
                .ifPresent(id -> {
                    throw ErdError.WRITE_HEADER.at(
                            file, Message.of("the name {0} does not fit in {1} bytes", id, ID_WIDTH));
                });
        if (!network.timing().isSound()) {
            throw ErdError.WRITE_HEADER.at(file, unsoundTimes());
        }
        boolean endsExist = network.links().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .allMatch(node -> node >= 0 && node < network.nodes().size());
        if (!endsExist
                || network.controlledLinks().stream()
                        .anyMatch(link -> link < 0 || link >= network.links().size())) {
            throw new IllegalArgumentException("A link's end or a controlled link is not in the network");
        }
    }

    static Message unsoundTimes() {
        return Message.of("the duration, the report times and the number of steps do not agree");
    }

    void write(Output output) {
        ErdNetwork network = header.network();
        List<ErdNetwork.Node> nodes = network.nodes();
        Bytes bytes = new Bytes();
        IntStream.of(
                        MARK,
                        version,
                        header.compression().code(),
                        ID_WIDTH,
                        header.application().code(),
                        ErdData.flagsOf(header.stored()))
                .forEach(bytes::write);
        bytes.writeBytes(new byte[UNUSED]);
        int tanks = network.tankCount();
        ErdNetwork.Timing timing = network.timing();
        IntStream.of(groups, cases, nodes.size(), network.links().size(), tanks, nodes.size() - tanks)
                .forEach(bytes::integer);
        bytes.integer(network.species().size()).integer(timing.steps()).single(timing.stepHours());
        bytes.single(ErdNetwork.MISSING).integer(network.qualityKind().code());
        IntStream.of(timing.duration(), timing.reportStart(), timing.reportStep(), timing.clockStart())
                .forEach(bytes::integer);
        bytes.integer(network.controlledLinks().size());
        network.controlledLinks().forEach(bytes::integer);
        IntStream.range(0, nodes.size()).filter(node -> nodes.get(node).tank()).forEach(bytes::integer);
        nodes.forEach(node -> bytes.writeBytes(id(node.id())));
        network.links().forEach(link -> bytes.writeBytes(id(link.id())));
        for (int number = 0; number < network.species().size(); number++) {
            ErdNetwork.Species species = network.species().get(number);
            bytes.integer(species.stored() ? number : -1)
                    .integer(species.wall() ? 1 : 0)
                    .writeBytes(id(species.id()));
        }
        nodes.forEach(node -> bytes.single(node.x()));
        nodes.forEach(node -> bytes.single(node.y()));
        writeLinks(bytes, network.links());
        Stream.concat(hydraulicFiles.stream(), qualityFiles.stream())
                .forEach(name -> bytes.counted(name.getBytes(StandardCharsets.UTF_8)));
        output.write(bytes);
    }

    private static void writeLinks(Bytes bytes, List<ErdNetwork.Link> links) {
        links.forEach(link -> bytes.integer(link.from() + 1));
        links.forEach(link -> bytes.integer(link.to() + 1));
        links.forEach(link -> bytes.single(link.length()));
        // Other programs know no missing diameter.
        links.forEach(link -> bytes.single(link.diameter() == ErdNetwork.MISSING ? 0 : link.diameter()));
        for (ErdNetwork.Link link : links) {
            bytes.integer(link.vertices().size());
            link.vertices().forEach(vertex -> bytes.single(vertex.x()));
            link.vertices().forEach(vertex -> bytes.single(vertex.y()));
        }
    }

    private static byte[] id(String id) {
        return Arrays.copyOf(id.getBytes(StandardCharsets.UTF_8), ID_WIDTH);
    }
}
