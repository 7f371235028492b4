/** The regression on covariates with a spatial effect, for counts, proportions and measurements. */
@NullMarked
package io.graphsure.estimators.internal.area;

import org.jspecify.annotations.NullMarked;
