/** What a run is given and what it says: readings, the settings that make a plan, and findings. */
@NullMarked
package io.graphsure.core.plan;

import org.jspecify.annotations.NullMarked;
