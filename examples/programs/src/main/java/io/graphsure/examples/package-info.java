/** Short programs that use the library. */
@NullMarked
package io.graphsure.examples;

import org.jspecify.annotations.NullMarked;
