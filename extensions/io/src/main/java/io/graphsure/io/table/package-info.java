/** Finds the layout of a table, stores its values and writes it back. Internal. */
@NullMarked
package io.graphsure.io.table;

import org.jspecify.annotations.NullMarked;
