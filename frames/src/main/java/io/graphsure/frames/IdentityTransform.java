package io.graphsure.frames;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The transform whose one band is the signal itself. */
record IdentityTransform(Graph graph) implements Transform {
    @Override
    public int vertexCount() {
        return graph.vertexCount();
    }

    @Override
    public int bandCount() {
        return 1;
    }

    @Override
    public List<Coefficients> analyzeAll(List<double[]> signals) {
        signals.forEach(signal -> graph.requireOnePerVertex("The signal", signal.length));
        return signals.stream().map(signal -> Coefficients.of(signal.clone())).toList();
    }

    @Override
    public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        coefficients.forEach(each -> each.requireShapeOf(this));
        return coefficients.stream().map(each -> each.band(0).clone()).toList();
    }

    @Override
    public Optional<Coefficients> squaredAtomNorms() {
        return Optional.of(ones(this));
    }

    /** Returns the squared norms of the atoms of any orthonormal basis. */
    static Coefficients ones(Transform basis) {
        Coefficients ones = Coefficients.zeros(basis);
        for (int band = 0; band < ones.bandCount(); band++) {
            Arrays.fill(ones.band(band), 1);
        }
        return ones;
    }
}
