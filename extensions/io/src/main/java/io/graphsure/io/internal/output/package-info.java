/** Takes an output from a hidden draft to its place, or back. */
@NullMarked
package io.graphsure.io.internal.output;

import org.jspecify.annotations.NullMarked;
