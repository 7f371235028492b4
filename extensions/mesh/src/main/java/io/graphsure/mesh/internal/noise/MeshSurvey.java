package io.graphsure.mesh.internal.noise;

import io.graphsure.core.graph.Graph;
import io.graphsure.mesh.internal.surface.Surface;
import io.graphsure.mesh.internal.surface.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells noise from shape, by how vertices miss the quadrics that fit their surroundings. */
public final class MeshSurvey {
    private static final int MOST_SAMPLES = 20_000;
    private static final int LEAST_SAMPLES = 30;
    private static final int MOST_NEIGHBORS = 12;

    /** The level is read where the surface is flattest, since shape adds least to the misses there. */
    private static final double FLAT_SHARE = 0.3;

    private static final int LEAST_FLAT_SAMPLES = 400;

    /**
     * A vertex that noise has lifted lifts its neighbours' quadrics, so that they miss the other way. Unresolved shape
     * makes neighbours miss alike. These are the correlations of the signs at which all, and none, is taken for noise.
     */
    private static final double NOISE_AGREEMENT = -0.2;

    private static final double SHAPE_AGREEMENT = 0.14;

    /**
     * The mean square of the relative misses over their squared mean is 1.65 for Gaussian noise, and 1.9 when 40% is
     * exact.
     */
    private static final double HEAVY_TAILS = 1.74;

    private static final double LARGEST_RELATIVE_MISS = 6;

    /** Below this share of an edge, heavy tails are those of a clean mesh's uneven detail. */
    private static final double FAINT = 0.02;

    private final double edge;
    private final List<Sample> samples;
    private final List<Sample> flattest;

    private record Sample(RingFit fit, double roundness, double agreement, double slip) {
        boolean standsOut(double times) {
            return Math.abs(fit.miss()) > times * fit.scatter();
        }
    }

    /** Surveys a sample of the vertices. */
    public static MeshSurvey of(Surface surface, double[] points) {
        MeshSurvey plain = new MeshSurvey(surface, points, false);
        if (!plain.isDoubtful()) {
            return plain;
        }
        // On a coarse tube every quadric misses the same way, which hides light noise.
        MeshSurvey round = new MeshSurvey(surface, points, true);
        return round.noiseShare() > plain.noiseShare() ? round : plain;
    }

    private MeshSurvey(Surface surface, double[] points, boolean asCircle) {
        double[] spacing = surface.spacing(points);
        Arrays.sort(spacing);
        edge = spacing[spacing.length / 2];
        Graph graph = surface.graph();
        double[] normals = surface.normals(points, 2);
        double[] meanNormals = surface.pooled(normals, 3, 2);
        int stride = (graph.vertexCount() + MOST_SAMPLES - 1) / MOST_SAMPLES;
        int count = graph.vertexCount() / stride;
        boolean[] needed = new boolean[graph.vertexCount()];
        for (int v = 0; v < count * stride; v += stride) {
            needed[v] = true;
            neighbors(graph, v).forEach(near -> needed[near] = true);
        }
        List<Optional<RingFit>> fits = surface.workers()
                .map(
                        needed.length,
                        v -> needed[v] ? RingFit.at(v, graph, points, normals, asCircle) : Optional.empty());
        samples = IntStream.range(0, count)
                .map(i -> i * stride)
                .mapToObj(v -> fits.get(v).map(fit -> {
                    double around = neighbors(graph, v)
                            .mapToDouble(
                                    near -> fits.get(near).map(RingFit::miss).orElse(0.0))
                            .sum();
                    return new Sample(
                            fit,
                            1 - Vectors.dot(meanNormals, v, meanNormals, v),
                            Math.signum(fit.miss() * around),
                            slip(v, graph, points, normals));
                }))
                .flatMap(Optional::stream)
                .toList();
        flattest = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::roundness))
                .limit(Math.max(LEAST_FLAT_SAMPLES, (long) (FLAT_SHARE * samples.size())))
                .toList();
    }

    private static IntStream neighbors(Graph graph, int vertex) {
        int first = graph.firstArc(vertex);
        return IntStream.range(first, first + Math.min(MOST_NEIGHBORS, graph.neighborCount(vertex)))
                .map(graph::target);
    }

    /** Returns the distance along the surface to the neighbours' centre, scaled as a ring's miss is. */
    private static double slip(int vertex, Graph graph, double[] points, double[] normals) {
        int[] near = neighbors(graph, vertex).toArray();
        double[] offset = new double[3];
        for (int other : near) {
            Vectors.add(offset, 0, 1.0 / near.length, points, other);
        }
        Vectors.add(offset, 0, -1, points, vertex);
        Vectors.add(offset, 0, -Vectors.dot(offset, 0, normals, vertex), normals, vertex);
        return Math.sqrt(Vectors.dot(offset, 0, offset, 0) / (1 + 1.0 / near.length));
    }

    /** Returns the usual length of a noisy edge. */
    public double edge() {
        return edge;
    }

    /** Returns the noise, given its level. */
    public MeshNoise noise(double sigma) {
        // Noise lengthens the edges. Beyond a level of two edges, their true length cannot be told.
        double perEdge = sigma / Math.sqrt(Math.max(edge * edge - 1.5 * sigma * sigma, sigma * sigma / 4));
        double[] slips = flattest.stream().mapToDouble(Sample::slip).sorted().toArray();
        // The median length of a standard Gaussian vector in the plane is the root of 2 ln 2.
        double slip = slips.length == 0 ? sigma : slips[slips.length / 2] / Math.sqrt(2 * Math.log(2));
        return new MeshNoise(sigma, perEdge, Math.min(1, slip * slip / (sigma * sigma)), isImpulsive());
    }

    /** Returns whether there are enough vertices to tell anything. */
    public boolean isTelling() {
        return samples.size() >= LEAST_SAMPLES;
    }

    /** Returns whether single vertices stand out from their surroundings more often than Gaussian noise allows. */
    private boolean isImpulsive() {
        // Gaussian noise passes 4 times the scatter at about 0.2% of vertices, and 8 times hardly ever.
        double usual = 0.003 * samples.size();
        long odd = count(sample -> sample.standsOut(4));
        long gross = count(sample -> sample.standsOut(8));
        // On a regular and smooth mesh most vertices stand out, by next to nothing.
        boolean isExceptional = count(sample -> sample.standsOut(2)) < 0.25 * samples.size();
        return isExceptional
                && (odd > usual + 3 * Math.sqrt(usual) + 1 || gross > 2 + 0.0005 * samples.size() || hasHeavyTails());
    }

    /** Finds impulses that are so many that they hide each other. */
    private boolean hasHeavyTails() {
        double[] sizes = samples.stream()
                .filter(sample -> sample.fit().scatter() > 0)
                .mapToDouble(sample -> Math.min(
                        LARGEST_RELATIVE_MISS,
                        Math.abs(sample.fit().miss()) / sample.fit().scatter()))
                .toArray();
        double sum = Arrays.stream(sizes).sum();
        double ratio =
                sizes.length * Arrays.stream(sizes).map(size -> size * size).sum() / (sum * sum);
        return noiseShare() > 0.5 && flatMiss() > FAINT * edge && ratio > HEAVY_TAILS + 2 / Math.sqrt(sizes.length);
    }

    /** Returns whether the misses are mostly fine detail, so that the level is a guess. */
    public boolean isDoubtful() {
        return !isImpulsive() && noiseShare() < 0.5;
    }

    /** Returns how much of the misses' variance is noise and not shape. */
    private double noiseShare() {
        // Leaning by one standard error towards shape spares a small mesh that is clean.
        double agreement =
                flattest.stream().mapToDouble(Sample::agreement).average().orElse(1) + 1 / Math.sqrt(flattest.size());
        return Math.max(0, Math.min(1, (SHAPE_AGREEMENT - agreement) / (SHAPE_AGREEMENT - NOISE_AGREEMENT)));
    }

    /** Returns the root mean square of the noise along the normals. */
    public double sigma() {
        if (!isTelling()) {
            return 0;
        }
        if (isImpulsive()) {
            double spikes = samples.stream()
                    .mapToDouble(sample -> sample.standsOut(4) ? squaredMiss(sample) : 0)
                    .average()
                    .orElse(0);
            return Math.max(Math.sqrt(spikes), flatMiss());
        }
        double[] misses = flattest.stream()
                .mapToDouble(sample -> Math.abs(sample.fit().miss()))
                .sorted()
                .toArray();
        return Math.sqrt(noiseShare()) * misses[misses.length / 2] / 0.6745;
    }

    /** Returns the root mean square of the misses where the surface is flattest. */
    private double flatMiss() {
        return Math.sqrt(
                flattest.stream().mapToDouble(MeshSurvey::squaredMiss).average().orElse(0));
    }

    private static double squaredMiss(Sample sample) {
        return sample.fit().miss() * sample.fit().miss();
    }

    private long count(Predicate<Sample> test) {
        return samples.stream().filter(test).count();
    }
}
