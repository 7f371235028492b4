/** The families that are Gaussian on another scale: angles, and values whose noise grows with them. */
@NullMarked
package io.graphsure.estimators.internal.scale;

import org.jspecify.annotations.NullMarked;
