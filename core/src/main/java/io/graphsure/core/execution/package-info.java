/** How work runs and fails: threads, progress, interruption and errors. */
@NullMarked
package io.graphsure.core.execution;

import org.jspecify.annotations.NullMarked;
