/** Noise models, and estimators of the noise level. */
@NullMarked
package io.graphsure.estimators;

import org.jspecify.annotations.NullMarked;
