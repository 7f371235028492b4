/** Finds bad readings in a signal, and noise that one sigma would misjudge. Not part of the API. */
@NullMarked
package io.graphsure.estimators.internal.screen;

import org.jspecify.annotations.NullMarked;
