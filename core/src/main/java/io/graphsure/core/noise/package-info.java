/** What a noise model implies for signals and coefficients, missing values included. */
@NullMarked
package io.graphsure.core.noise;

import org.jspecify.annotations.NullMarked;
