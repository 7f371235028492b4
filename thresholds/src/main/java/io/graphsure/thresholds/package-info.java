/** Threshold rules. {@link io.graphsure.thresholds.Rules} builds them from Java values. */
@NullMarked
package io.graphsure.thresholds;

import org.jspecify.annotations.NullMarked;
