/** Finds the bad readings in a table. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.screen;

import org.jspecify.annotations.NullMarked;
