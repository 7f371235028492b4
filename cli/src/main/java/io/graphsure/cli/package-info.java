/** The command line: it turns flags into library calls, and results into files and messages. */
@NullMarked
package io.graphsure.cli;

import org.jspecify.annotations.NullMarked;
