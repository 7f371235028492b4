/** Finds the noise level of a table's rows and columns. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.level;

import org.jspecify.annotations.NullMarked;
