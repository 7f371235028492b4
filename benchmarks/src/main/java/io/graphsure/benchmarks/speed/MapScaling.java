package io.graphsure.benchmarks.speed;

import io.graphsure.io.GraphReader;
import io.graphsure.io.option.Contiguity;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * Times the reading of a map and its contiguity, for 10,000 polygons and for 100,000. It fails beyond 12 times as long.
 */
public final class MapScaling {
    private static final int RUNS = 7;
    private static final double MOST_RATIO = 12;

    private MapScaling() {}

    /** Takes no arguments. */
    public static void main(String[] args) throws IOException {
        Path small = map(100, 100);
        Path large = map(250, 400);
        boolean scales = true;
        for (Contiguity rule : Contiguity.values()) {
            // The larger goes first, so that the compiler is warm for the smaller.
            double slow = medianSeconds(large, rule, 250, 400);
            double fast = medianSeconds(small, rule, 100, 100);
            System.out.printf(
                    Locale.ROOT,
                    "%s: 10,000 polygons %.3f s, 100,000 polygons %.3f s, ratio %.1f%n",
                    rule,
                    fast,
                    slow,
                    slow / fast);
            scales &= slow / fast <= MOST_RATIO;
        }
        System.exit(scales ? 0 : 1);
    }

    private static double medianSeconds(Path map, Contiguity rule, int rows, int columns) {
        long expected =
                2L * rows * columns - rows - columns + (rule == Contiguity.QUEEN ? 2L * (rows - 1) * (columns - 1) : 0);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            System.gc();
            long start = System.nanoTime();
            long edges = new GraphReader().contiguity(rule).read(map).graph().edgeCount();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (edges != expected) {
                throw new IllegalStateException("The map has " + expected + " edges, but " + edges + " were found.");
            }
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }

    /** Writes a lattice of quadrilaterals whose corners are moved at random. */
    private static Path map(int rows, int columns) throws IOException {
        Random random = new Random(rows);
        String[][] corners = new String[rows + 1][columns + 1];
        for (int y = 0; y <= rows; y++) {
            for (int x = 0; x <= columns; x++) {
                corners[y][x] = "[" + (1000 * x + random.nextInt(400)) + "," + (1000 * y + random.nextInt(400)) + "]";
            }
        }
        Path file = Files.createTempFile("map", ".geojson");
        file.toFile().deleteOnExit();
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            for (int y = 0; y < rows; y++) {
                for (int x = 0; x < columns; x++) {
                    out.printf(
                            Locale.ROOT,
                            "%s{\"type\":\"Feature\",\"id\":%d,\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[%s]]}}%n",
                            x + y == 0 ? "{\"features\":[" : ",",
                            y * columns + x,
                            String.join(
                                    ",",
                                    corners[y][x],
                                    corners[y][x + 1],
                                    corners[y + 1][x + 1],
                                    corners[y + 1][x],
                                    corners[y][x]));
                }
            }
            out.println("]}");
        }
        return file;
    }
}
