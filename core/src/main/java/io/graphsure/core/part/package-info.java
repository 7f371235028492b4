/** The method on a graph in parts, for a front end that spreads those over a cluster. */
@NullMarked
package io.graphsure.core.part;

import org.jspecify.annotations.NullMarked;
