/** Functions of a graph's Laplacian, by eigendecomposition or by Chebyshev polynomials. */
@NullMarked
package io.graphsure.core.spectral;

import org.jspecify.annotations.NullMarked;
