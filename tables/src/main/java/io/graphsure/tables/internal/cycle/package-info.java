/** Finds the cycle of a table, and folds the table along it. */
@NullMarked
package io.graphsure.tables.internal.cycle;

import org.jspecify.annotations.NullMarked;
