package org.waterloop.cli;

import java.util.Random;

/** Large networks as EPANET input, for benchmarks. Each runs a day. */
final class MadeUpNetworks {
    private static final int PATTERNS = 20;

    private final Random random = new Random(1);
    private final StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
    private final StringBuilder reservoirs = new StringBuilder("[RESERVOIRS]\n");
    private final StringBuilder pipes = new StringBuilder("[PIPES]\n");
    private final StringBuilder coordinates = new StringBuilder("[COORDINATES]\n");
    private int nodeCount;
    private int pipeCount;

    private MadeUpNetworks() {}

    /**
     * Like a utility's model of every main: towns of 3,600 pipes, each with a source and joined by transport mains, with a loop
     * for each 30 pipes and a third of the pipes in dead ends.
     */
    static String region(int pipes) {
        MadeUpNetworks network = new MadeUpNetworks();
        int side = (int) Math.round(Math.sqrt(pipes / 13.5));
        network.crossings(side, 300, 16);
        for (int crossing = 0; crossing < side * side; crossing++) {
            int row = crossing / side;
            int column = crossing % side;
            if (column + 1 < side && (row % 16 == 8 || !endsTown(column, side))) {
                network.street(crossing, crossing + 1, side, row % 8 == 0 ? 300 : 110);
            }
            if (row + 1 < side && (column % 16 == 8 || ((row + column) % 2 == 0 && !endsTown(row, side)))) {
                network.street(crossing, crossing + side, side, column % 16 == 8 ? 300 : 110);
            }
        }
        return network.text(15);
    }

    private static boolean endsTown(int line, int side) {
        return line % 16 == 15 && line + 9 < side;
    }

    /** Every node has four pipes, which is the worst for the fill of the matrix. */
    static String grid(int side) {
        MadeUpNetworks network = new MadeUpNetworks();
        network.crossings(side, 100, 100);
        for (int crossing = 0; crossing < side * side; crossing++) {
            if (crossing % side + 1 < side) {
                network.pipe("N" + crossing, crossing + 1, 100, 200);
            }
            if (crossing / side + 1 < side) {
                network.pipe("N" + crossing, crossing + side, 100, 200);
            }
        }
        return network.text(240);
    }

    private void crossings(int side, int spacing, int betweenSources) {
        for (int crossing = 0; crossing < side * side; crossing++) {
            junction(crossing % side * spacing, crossing / side * spacing);
            if (crossing % side % betweenSources == betweenSources / 2
                    && crossing / side % betweenSources == betweenSources / 2) {
                reservoirs.append("R" + crossing + " 35\n");
                coordinates.append("R" + crossing + " " + (crossing % side * spacing + 30) + " "
                        + (crossing / side * spacing + 30) + "\n");
                pipe("R" + crossing, crossing, 50, 500);
            }
        }
    }

    private void street(int start, int end, int side, int diameter) {
        int parts = 1 + random.nextInt(12);
        int previous = start;
        for (int part = 1; part < parts; part++) {
            int x = 300 * (start % side) + 300 * (end % side - start % side) * part / parts;
            int y = 300 * (start / side) + 300 * (end / side - start / side) * part / parts;
            pipe("N" + previous, junction(x, y), 300 / parts, diameter);
            previous = nodeCount - 1;
            for (int tip = previous, left = random.nextInt(6) == 0 ? 1 + random.nextInt(5) : 0, step = 1;
                    step <= left;
                    step++) {
                pipe("N" + tip, junction(x + 12 * step, y + 15 * step), 20, 63);
                tip = nodeCount - 1;
            }
        }
        pipe("N" + previous, end, 300 / parts, diameter);
    }

    private int junction(int x, int y) {
        junctions.append("N" + nodeCount + " " + random.nextInt(50) / 10.0);
        junctions.append(
                random.nextInt(5) < 2
                        ? " " + random.nextInt(250) / 1000.0 + " D" + random.nextInt(PATTERNS) + "\n"
                        : "\n");
        coordinates.append("N" + nodeCount + " " + x + " " + y + "\n");
        return nodeCount++;
    }

    private void pipe(String from, int to, int length, int diameter) {
        pipes.append("P" + pipeCount++ + " " + from + " N" + to + " " + length + " " + diameter + " 0.1\n");
    }

    private String text(int minutes) {
        StringBuilder patterns = new StringBuilder("[PATTERNS]\n");
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            for (int minute = 0; minute < 1440; minute += minutes) {
                double factor = 1 - 0.7 * Math.cos(2 * Math.PI * (minute - 180) / 1440) + 0.2 * random.nextDouble();
                patterns.append("D" + pattern + " " + Math.round(100 * factor) / 100.0 + "\n");
            }
        }
        String times = "[TIMES]\nDURATION 24\nHYDRAULIC TIMESTEP # MIN\nPATTERN TIMESTEP # MIN\nREPORT TIMESTEP # MIN\n"
                .replace("#", Integer.toString(minutes));
        return String.join(
                "\n",
                junctions,
                reservoirs,
                pipes,
                patterns,
                times,
                "[OPTIONS]\nUNITS CMH\nHEADLOSS D-W\n",
                coordinates,
                "[END]\n");
    }
}
