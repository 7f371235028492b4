/** The eigendecomposition on OpenBLAS. It has no API: the exact engine finds it as a service. */
@NullMarked
package io.graphsure.openblas.internal;

import org.jspecify.annotations.NullMarked;
