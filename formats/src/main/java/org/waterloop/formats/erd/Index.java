package org.waterloop.formats.erd;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.model.Message;

/** The content of {@code base.index.erd}: where each record lies, and what each case is. */
record Index(List<Extent> groups, List<Extent> records, List<ErdCase> cases) {
    private static final int CASE = 0;
    private static final int GROUP = 1;
    private static final int SOURCE_BYTES = 24;

    /** A record's place in the file with this number among those of its kind. */
    record Extent(int file, long length, long offset) {}

    static Index read(Input input, Prologue prologue) {
        Index index = new Index(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        while (input.remaining() > 0) {
            int kind = input.unsignedByte();
            if (kind == GROUP) {
                int file = input.between(0, prologue.hydraulicFiles().size() - 1);
                index.groups.add(new Extent(file, input.unsignedInteger(), input.longInteger()));
            } else if (kind == CASE) {
                int file = input.between(0, prologue.qualityFiles().size() - 1);
                int group = input.between(0, prologue.groups() - 1);
                index.records.add(new Extent(file, input.unsignedInteger(), input.longInteger()));
                index.cases.add(new ErdCase(group, origin(input, prologue.header())));
            } else {
                throw input.damaged(Message.of("an entry is of the unknown kind {0}", kind));
            }
        }
        if (index.groups.size() != prologue.groups() || index.cases.size() != prologue.cases()) {
            throw input.damaged(Message.of(
                    "it lists {0} hydraulic groups and {1} cases, but the header has {2} and {3}",
                    index.groups.size(), index.cases.size(), prologue.groups(), prologue.cases()));
        }
        return index;
    }

    private static ErdOrigin origin(Input input, ErdHeader header) {
        if (header.application() == ErdHeader.Application.DPX) {
            return new ErdOrigin.InputFiles(
                    input.text(input.between(0, Prologue.LONGEST_NAME)),
                    input.text(input.between(0, Prologue.LONGEST_NAME)));
        }
        int count = input.integer();
        input.require((long) count * SOURCE_BYTES);
        return new ErdOrigin.Sources(Stream.generate(() -> new ErdOrigin.Source(
                        input.between(1, header.network().nodes().size()) - 1,
                        input.between(0, header.network().species().size() - 1),
                        input.oneOf(ErdOrigin.SourceType.values()),
                        input.single(),
                        input.integer(),
                        input.integer()))
                .limit(count)
                .toList());
    }

    static Bytes groupEntry(Extent extent) {
        Bytes entry = new Bytes();
        entry.write(GROUP);
        return entry.integer(extent.file).integer((int) extent.length).longInteger(extent.offset);
    }

    static Bytes caseEntry(Extent extent, ErdCase added, ErdNetwork network) {
        Bytes entry = new Bytes();
        entry.write(CASE);
        entry.integer(extent.file)
                .integer(added.group())
                .integer((int) extent.length)
                .longInteger(extent.offset);
        if (added.origin() instanceof ErdOrigin.InputFiles files) {
            entry.counted(terminated(files.inp())).counted(terminated(files.msx()));
        } else if (added.origin() instanceof ErdOrigin.Sources all) {
            entry.integer(all.sources().size());
            for (ErdOrigin.Source source : all.sources()) {
                entry.integer(Objects.checkIndex(source.node(), network.nodes().size()) + 1);
                entry.integer(
                        Objects.checkIndex(source.species(), network.species().size()));
                entry.integer(source.type().code()).single(source.strength());
                entry.integer(source.start()).integer(source.stop());
            }
        }
        return entry;
    }

    private static byte[] terminated(String path) {
        byte[] name = OwnFolder.lastPart(path).getBytes(StandardCharsets.UTF_8);
        return Arrays.copyOf(name, Objects.checkIndex(name.length, Prologue.LONGEST_NAME) == 0 ? 0 : name.length + 1);
    }
}
