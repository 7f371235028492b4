/** The settings, limits and plain values that the readers take and return. */
@NullMarked
package io.graphsure.io.model;

import org.jspecify.annotations.NullMarked;
