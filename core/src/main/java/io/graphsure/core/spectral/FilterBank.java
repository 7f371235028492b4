package io.graphsure.core.spectral;

import io.graphsure.core.transform.Transform;
import java.util.List;

/**
 * The transform whose band j is k_j(L) f. It is tight when the squares of the kernels add up to 1. With J bands, n
 * vertices and m edges, analysis and synthesis each take O(J n^2) time on the exact engine, and O(K (m + J n)) on the
 * Chebyshev engine of order K.
 */
public interface FilterBank extends Transform {
    /** Returns the kernels as they are applied: on the Chebyshev engine, the polynomials that stand in for them. */
    List<Kernel> kernels();

    @Override
    default int bandCount() {
        return kernels().size();
    }
}
