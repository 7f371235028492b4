/** What a reader changed, left out or assumed in order to use a file. */
@NullMarked
package io.graphsure.io.repair;

import org.jspecify.annotations.NullMarked;
