/** Gives the rules their names and options. Not part of the API. */
@NullMarked
package io.graphsure.thresholds.internal.provider;

import org.jspecify.annotations.NullMarked;
