/**
 * What is done with a whole table besides denoising it: a check, a learned graph, new places, strata and a model for
 * live data.
 */
@NullMarked
package io.graphsure.tables;

import org.jspecify.annotations.NullMarked;
