/** Hides readings, and scores what is made of the rest. */
@NullMarked
package io.graphsure.tables.internal.check;

import org.jspecify.annotations.NullMarked;
