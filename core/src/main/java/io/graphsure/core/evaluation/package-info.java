/** Signals whose truth is known, and how close an estimate comes to one. */
@NullMarked
package io.graphsure.core.evaluation;

import org.jspecify.annotations.NullMarked;
