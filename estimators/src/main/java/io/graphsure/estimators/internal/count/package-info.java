/** The family of Poisson counts, whose guesses are weighed by held-out events. Not part of the API. */
@NullMarked
package io.graphsure.estimators.internal.count;

import org.jspecify.annotations.NullMarked;
