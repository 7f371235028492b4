package io.graphsure.cli;

import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.core.transform.Transform;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A transform between columns of tables.
 *
 * @param rows the id of each coefficient
 * @param eigenvalues the frequency of each coefficient, if it has one
 */
record Analysis(
        List<String> rows,
        UnaryOperator<double[]> forward,
        UnaryOperator<double[]> inverse,
        @Nullable Supplier<double[]> eigenvalues) {
    static Analysis of(PluginCall frame, Transform transform, List<String> labels) {
        CoefficientRows rows = frame.get(() -> new CoefficientRows(transform, labels));
        return new Analysis(
                rows,
                signal -> frame.values(rows.size(), () -> rows.flatten(transform.analyze(signal))),
                column -> frame.values(labels.size(), () -> transform.synthesize(rows.split(column))),
                null);
    }

    static Analysis of(FourierBasis basis) {
        List<String> rows = IntStream.range(0, basis.eigenvalues().length)
                .mapToObj(index -> "mode" + index)
                .toList();
        return new Analysis(rows, basis::transform, basis::inverse, basis::eigenvalues);
    }
}
