/** The parsers of graph files, and the repairs that make their edges a graph. Internal. */
@NullMarked
package io.graphsure.io.graph;

import org.jspecify.annotations.NullMarked;
