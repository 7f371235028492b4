/** A frame and a rule that use nothing but core's public API. */
@NullMarked
package io.graphsure.examples.plugin;

import org.jspecify.annotations.NullMarked;
