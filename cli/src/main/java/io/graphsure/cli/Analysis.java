package io.graphsure.cli;

import io.graphsure.core.plugin.Named;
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
    static Analysis of(Named<Transform> frame, List<String> labels) {
        Transform transform = frame.value();
        CoefficientRows rows = frame.call(() -> new CoefficientRows(transform, labels));
        // A table would take a NaN for a missing value, so the plug-in's values are checked.
        return new Analysis(
                rows,
                signal -> frame.checked(frame.call(() -> rows.flatten(transform.analyze(signal))), rows.size()),
                column -> frame.checked(frame.call(() -> transform.synthesize(rows.split(column))), labels.size()),
                null);
    }

    static Analysis of(FourierBasis basis) {
        List<String> rows = IntStream.range(0, basis.eigenvalues().length)
                .mapToObj(index -> "mode" + index)
                .toList();
        return new Analysis(rows, basis::transform, basis::inverse, basis::eigenvalues);
    }
}
