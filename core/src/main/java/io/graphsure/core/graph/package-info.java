/** The immutable weighted graph and its Laplacians. */
@NullMarked
package io.graphsure.core.graph;

import org.jspecify.annotations.NullMarked;
