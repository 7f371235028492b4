package io.graphsure.core.internal.mixture;

import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;

/** Calls a frame's transform and holds it to its contract, so that a failure names the frame. */
record CheckedTransform(Named<Transform> named) {
    Transform transform() {
        return named.value();
    }

    List<Coefficients> analyzeAll(List<double[]> signals) {
        List<Coefficients> all = named.call(() -> transform().analyzeAll(signals));
        requireCount(named, all.size(), signals.size());
        all.forEach(coefficients -> requireShape(named, coefficients));
        return all;
    }

    List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        List<double[]> signals = named.call(() -> transform().synthesizeAll(coefficients));
        requireCount(named, signals.size(), coefficients.size());
        signals.forEach(signal -> named.checked(signal, transform().vertexCount()));
        return signals;
    }

    /** Checks that what a plug-in returned is finite and has this frame's shape. */
    void requireShape(Named<?> source, Coefficients coefficients) {
        requireCount(source, coefficients.bandCount(), transform().bandCount());
        for (int band = 0; band < coefficients.bandCount(); band++) {
            source.checked(coefficients.band(band), transform().bandSize(band));
        }
    }

    static void requireCount(Named<?> source, int count, int expected) {
        if (count != expected) {
            throw source.broke("returned " + count + " arrays where " + expected + " were expected");
        }
    }
}
