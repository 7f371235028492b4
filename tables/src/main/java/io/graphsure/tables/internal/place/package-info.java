/** Ordinary kriging on a few dozen neighbours, whose cost is in proportion to the points. */
@NullMarked
package io.graphsure.tables.internal.place;

import org.jspecify.annotations.NullMarked;
