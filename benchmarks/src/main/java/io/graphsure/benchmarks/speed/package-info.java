/** Times the kernels and the transform. */
@NullMarked
package io.graphsure.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
