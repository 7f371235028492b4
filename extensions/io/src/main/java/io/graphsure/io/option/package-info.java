/** The choices that settle how a file is read. Later versions may add constants to any of them. */
@NullMarked
package io.graphsure.io.option;

import org.jspecify.annotations.NullMarked;
