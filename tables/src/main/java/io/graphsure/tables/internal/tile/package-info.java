/** A table with its gaps, and the small pieces that it is cut into. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.tile;

import org.jspecify.annotations.NullMarked;
