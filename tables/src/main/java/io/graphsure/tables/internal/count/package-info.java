/** The guesses for a table of counts. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.count;

import org.jspecify.annotations.NullMarked;
