/** Arithmetic that the method's modules share. */
@NullMarked
package io.graphsure.core.numeric;

import org.jspecify.annotations.NullMarked;
