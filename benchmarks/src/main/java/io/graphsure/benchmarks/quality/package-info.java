/** Scores the automatic method against the paper's on generated graphs and signals. */
@NullMarked
package io.graphsure.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
