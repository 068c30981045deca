package org.waterloop.formats.erd;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waterloop.model.Message;

/** Unpacks what {@link ErdEncoder} packs. */
final class QualityRecord {
    /** Takes one element's series at a time. */
    interface Visitor {
        void series(int species, int element, float[] values);
    }

    private QualityRecord() {}

    static List<ErdSeries> read(Input input, ErdHeader header) {
        List<SortedMap<Integer, float[]>> found = Stream.<SortedMap<Integer, float[]>>generate(TreeMap::new)
                .limit(header.network().species().size())
                .toList();
        walk(
                input,
                header,
                true,
                (species, element, values) -> found.get(species).put(element, values));
        return found.stream()
                .map(series -> new ErdSeries(
                        series.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        series.values().toArray(float[][]::new)))
                .toList();
    }

    /** Holds no more than one series. */
    static void visit(Input input, ErdHeader header, Visitor visitor) {
        walk(input, header, false, visitor);
    }

    private static void walk(Input input, ErdHeader header, boolean kept, Visitor visitor) {
        ErdNetwork network = header.network();
        int steps = network.timing().steps();
        boolean lzma = header.compression() == ErdHeader.Compression.LZMA;
        long total = 0;
        input.integer();
        for (int number = 0; number < network.species().size(); number++) {
            ErdNetwork.Species species = network.species().get(number);
            int places = network.placesOf(species);
            int count = species.stored() ? input.between(0, places) : 0;
            long size = count * (4 + 4L * steps);
            total += size;
            input.requireRoom(kept ? total : 0);
            if (lzma && count == 0 && species.stored() && species.wall()) {
                LzmaBlock.skipEmpty(input);
            }
            LzmaBlock block = lzma && count > 0 ? new LzmaBlock(input, size) : null;
            int previous = 0;
            for (int index = 0; index < count; index++) {
                int element = block == null ? input.integer() : block.integer();
                if (element <= previous || element > places) {
                    throw input.damaged(
                            Message.of("element {0} is out of order, or not one of the {1}", element, places));
                }
                visitor.series(
                        number, element - 1, block == null ? RunLengths.read(input, steps) : block.singles(steps));
                previous = element;
            }
        }
        input.requireEnd();
    }
}
