/** Finds the neighbours of points. */
@NullMarked
package io.graphsure.io.internal.spatial;

import org.jspecify.annotations.NullMarked;
