/** The methods that the paper compares itself with. Each is tuned with the truth, as an oracle. */
@NullMarked
package io.graphsure.examples.paper.baseline;

import org.jspecify.annotations.NullMarked;
