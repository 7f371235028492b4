/** Finds the layout of a table, stores its values and writes it back. */
@NullMarked
package io.graphsure.io.internal.table;

import org.jspecify.annotations.NullMarked;
