/** Reads graphs and signal tables and writes the results back. Start with {@link io.graphsure.io.GraphReader}. */
@NullMarked
package io.graphsure.io;

import org.jspecify.annotations.NullMarked;
