/** The parsers of graph files, and the repairs that make their edges a graph. */
@NullMarked
package io.graphsure.io.internal.graph;

import org.jspecify.annotations.NullMarked;
