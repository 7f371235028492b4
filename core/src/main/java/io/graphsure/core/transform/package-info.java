/** Linear maps between signals and their coefficients. */
@NullMarked
package io.graphsure.core.transform;

import org.jspecify.annotations.NullMarked;
