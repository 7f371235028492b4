package io.graphsure.mesh.internal.surface;

import io.graphsure.core.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.stream.IntStream;

/** Cuts a sample out of a large surface. */
public final class SurfacePatches {
    private SurfacePatches() {}

    /** Returns {@code count} round patches of {@code size} vertices, spread over a surface that has more than those. */
    public static Surface of(Surface surface, double[] points, int count, int size) {
        Graph graph = surface.graph();
        BitSet taken = new BitSet();
        for (int patch = 0; patch < count; patch++) {
            int seed = (int) ((patch + 1.0) / count * graph.vertexCount()) - 1;
            Queue<Integer> front = new ArrayDeque<>();
            for (int grown = 0; grown < size; ) {
                // A small piece of the mesh runs out, and the patch goes on in the next.
                int v = front.isEmpty() ? taken.previousClearBit(seed) : front.remove();
                if (!taken.get(v)) {
                    taken.set(v);
                    grown++;
                    IntStream.range(graph.firstArc(v), graph.firstArc(v + 1))
                            .map(graph::target)
                            .forEach(front::add);
                }
            }
        }
        int[] triangles = surface.triangles();
        int[][] faces = IntStream.range(0, triangles.length / 3)
                .filter(t -> taken.get(triangles[3 * t])
                        || taken.get(triangles[3 * t + 1])
                        || taken.get(triangles[3 * t + 2]))
                .mapToObj(t -> Arrays.copyOfRange(triangles, 3 * t, 3 * t + 3))
                .toArray(int[][]::new);
        return new Surface(points, faces, surface.workers());
    }
}
