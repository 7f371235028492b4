/** Gives each vertex a place in the picture. */
@NullMarked
package io.graphsure.report.internal.layout;

import org.jspecify.annotations.NullMarked;
