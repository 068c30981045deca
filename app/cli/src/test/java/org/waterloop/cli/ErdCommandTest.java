package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.erd.ErdOrigin;
import org.waterloop.formats.erd.ErdSeries;
import org.waterloop.formats.erd.ErdWriter;

class ErdCommandTest extends CommandFixture {
    /** One case in which every node has 1 at the last step; the series is shared, so a huge one is cheap to make. */
    private Path database(String name, int nodes, int steps) {
        ErdNetwork network = new ErdNetwork(
                IntStream.range(0, nodes)
                        .mapToObj(node -> new ErdNetwork.Node("J" + node, false, 0, 0))
                        .toList(),
                List.of(),
                List.of(),
                List.of(ErdNetwork.Species.SINGLE),
                ErdNetwork.QualityKind.CHEMICAL,
                new ErdNetwork.Timing(steps - 1, 0, 1, 0));
        float[] series = new float[steps];
        series[steps - 1] = 1;
        float[][] none = ErdHydraulics.none();
        try (ErdWriter writer = ErdWriter.create(
                file(name), new ErdHeader(network, ErdHeader.Compression.RLE, ErdHeader.Application.TEVA, Set.of()))) {
            writer.addGroup(new ErdHydraulics(new boolean[steps][0], none, none, none, none, none));
            writer.append(
                    new ErdOrigin.Sources(List.of()),
                    List.of(new ErdSeries(
                            IntStream.range(0, nodes).toArray(),
                            Collections.nCopies(nodes, series).toArray(float[][]::new))));
            return writer.commit();
        }
    }

    @Test
    void printsTheRows() {
        Answer answer = call("erd", "dump", database("town", 2, 3));
        assertThat(answer.status()).isZero();
        assertThat(answer.out())
                .startsWith("kind,sim,species,id,step,value\n")
                .endsWith("hydSimOf,0,,,,0\nnodeC,0,species,J0,2,1\nnodeC,0,species,J1,2,1\n");
    }

    @Test
    void stopsWhenItsOutputIsClosed() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Commands.execute(
                        closed,
                        new PrintWriter(err),
                        "erd",
                        "dump",
                        database("town", 2, 3).toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("not complete");
    }

    /** The large case is 320 MB when unpacked. */
    @Test
    void aSmallHeapIsEnough() throws IOException, InterruptedException {
        database("large", 800, 100_000);
        byte[] header = Files.readAllBytes(database("damaged", 2, 3));
        ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).putInt(44, 2_000_000);
        Files.write(file("damaged.erd"), header);
        Map<String, String> answers = SmallHeap.answers(folder, List.of("erd dump large.erd", "erd dump damaged.erd"));
        assertThat(answers.get("erd dump large.erd")).contains("nodeC,0,species,J799,99999,1\nstatus 0");
        assertThat(answers.get("erd dump damaged.erd")).contains("damaged.erd: ERD error 732", "status 2");
    }
}
