package org.waterloop.formats.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.waterloop.formats.erd.ErdEncoder;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdSeries;
import org.waterloop.study.Cases;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.SolvedFlows;

/** Follows cases through solved hydraulics, and packs each as a record of a database. Threads may share it. */
public final class CaseEncoder {
    /** Cases differ much in how long they take, so a thread may run this far ahead of a slow one. */
    private static final int AHEAD = 16;

    private final SolvedFlows flows;
    private final ErdEncoder encoder;
    private final int[] positions;
    /** For each of the model's nodes, its number in the database. */
    private final int[] numbers;

    /** The header is the {@link Ensemble#header} of the ensemble that the flows are a group of. */
    public CaseEncoder(SolvedFlows flows, ErdHeader header) {
        this.flows = flows;
        encoder = new ErdEncoder(header);
        positions = StoredNetwork.nodePositions(header.network(), flows.model());
        numbers = new int[positions.length];
        for (int number = 0; number < positions.length; number++) {
            numbers[positions[number]] = number;
        }
    }

    /** The records of a batch, in its order. A record does not depend on the batch that its case is in. */
    public List<byte[]> encode(List<Incident> batch, Cases threads) {
        return threads.solveWith(batch, this::worker);
    }

    /** Hands over the records in order, and keeps only those few that are ready before their turn. */
    void stream(List<Incident> incidents, Cases threads, Consumer<byte[]> records) {
        long largest = (long) Float.BYTES * positions.length * flows.means().periodCount();
        long fitting = Runtime.getRuntime().maxMemory() / 8 / largest;
        int count = Math.min(threads.threads(), incidents.size());
        int window = (int) Math.max(count, Math.min((long) AHEAD * count, fitting));
        new Conveyor(threads, window).run(incidents, this::worker, records);
    }

    private Function<Incident, byte[]> worker() {
        return flows.solver().andThen(spread -> {
            int[] reached = Arrays.stream(spread.nodes())
                    .map(position -> numbers[position])
                    .sorted()
                    .toArray();
            float[][] values = Arrays.stream(reached)
                    .mapToObj(number -> spread.series(positions[number]))
                    .toArray(float[][]::new);
            return encoder.encode(List.of(new ErdSeries(reached, values)));
        });
    }
}
