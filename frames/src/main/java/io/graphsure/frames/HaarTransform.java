package io.graphsure.frames;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The orthonormal Haar basis of a hierarchy, as a sequence of plane rotations. Each turns the scaled means of two
 * halves into the scaled mean of their union and a wavelet coefficient, in the places where the two were held.
 */
final class HaarTransform implements Transform {
    private final Graph graph;
    private final List<Rotation> rotations = new ArrayList<>();

    /** For each band, the places where its coefficients end up. Band 0 holds the mean of each tree. */
    private final int[][] places;

    HaarTransform(Graph graph, List<Cluster> roots) {
        this.graph = graph;
        List<List<Integer>> bands = new ArrayList<>();
        bands.add(roots.stream().map(Cluster::vertex).toList());
        roots.forEach(root -> plan(root, bands));
        places = bands.stream()
                .map(band -> band.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private void plan(Cluster cluster, List<List<Integer>> bands) {
        if (cluster.halves().isEmpty()) {
            return;
        }
        Cluster first = cluster.halves().get(0);
        Cluster second = cluster.halves().get(1);
        if (bands.size() == cluster.level()) {
            bands.add(new ArrayList<>());
        }
        bands.get(cluster.level()).add(second.vertex());
        plan(first, bands);
        plan(second, bands);
        double size = cluster.size();
        rotations.add(new Rotation(
                first.vertex(), second.vertex(), Math.sqrt(first.size() / size), Math.sqrt(second.size() / size)));
    }

    @Override
    public int vertexCount() {
        return graph.vertexCount();
    }

    @Override
    public int bandCount() {
        return places.length;
    }

    @Override
    public int bandSize(int band) {
        return places[band].length;
    }

    @Override
    public int vertexOf(int band, int index) {
        return places[band][index];
    }

    @Override
    public List<Coefficients> analyzeAll(List<double[]> signals) {
        return signals.stream().map(this::rotateForward).toList();
    }

    private Coefficients rotateForward(double[] signal) {
        graph.requireOnePerVertex("The signal", signal.length);
        double[] values = signal.clone();
        rotations.forEach(rotation -> rotation.apply(values));
        Coefficients coefficients = Coefficients.zeros(this);
        for (int band = 0; band < places.length; band++) {
            for (int i = 0; i < places[band].length; i++) {
                coefficients.band(band)[i] = values[places[band][i]];
            }
        }
        return coefficients;
    }

    @Override
    public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        return coefficients.stream().map(this::rotateBack).toList();
    }

    private double[] rotateBack(Coefficients coefficients) {
        coefficients.requireShapeOf(this);
        double[] values = new double[vertexCount()];
        for (int band = 0; band < places.length; band++) {
            for (int i = 0; i < places[band].length; i++) {
                values[places[band][i]] = coefficients.band(band)[i];
            }
        }
        for (int i = rotations.size() - 1; i >= 0; i--) {
            rotations.get(i).apply(values);
        }
        return values;
    }

    @Override
    public Optional<Coefficients> squaredAtomNorms() {
        return Optional.of(IdentityTransform.ones(this));
    }

    /** Includes a flip, which makes it its own inverse. */
    private record Rotation(int first, int second, double cosine, double sine) {
        void apply(double[] values) {
            double a = values[first];
            double b = values[second];
            values[first] = cosine * a + sine * b;
            values[second] = sine * a - cosine * b;
        }
    }
}
