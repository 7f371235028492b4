/** The services that take part in a run, and the values that they hand each other. */
@NullMarked
package io.graphsure.core.pipeline;

import org.jspecify.annotations.NullMarked;
