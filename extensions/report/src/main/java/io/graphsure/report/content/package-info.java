/** What a report says, whatever its format. */
@NullMarked
package io.graphsure.report.content;

import org.jspecify.annotations.NullMarked;
