/** Finds the neighbours of points. Internal. */
@NullMarked
package io.graphsure.io.spatial;

import org.jspecify.annotations.NullMarked;
