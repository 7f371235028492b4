/** What a report says, whatever its format. */
@NullMarked
package io.graphsure.report.internal.content;

import org.jspecify.annotations.NullMarked;
