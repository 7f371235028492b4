/** Gives the noise models and estimators their names and options. Not part of the API. */
@NullMarked
package io.graphsure.estimators.internal.provider;

import org.jspecify.annotations.NullMarked;
