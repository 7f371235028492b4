/**
 * Cleans each time from those before it. All that changes lies in a
 * {@link io.graphsure.tables.internal.live.ModelState}, so saving and loading between two times changes nothing.
 */
@NullMarked
package io.graphsure.tables.internal.live;

import org.jspecify.annotations.NullMarked;
