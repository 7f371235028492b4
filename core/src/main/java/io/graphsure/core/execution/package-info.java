/** The resources that work may use: threads, heap and effort, and where it reports progress. */
@NullMarked
package io.graphsure.core.execution;

import org.jspecify.annotations.NullMarked;
