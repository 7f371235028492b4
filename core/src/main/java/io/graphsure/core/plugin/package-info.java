/** Finding plug-ins by name, and their typed options. */
@NullMarked
package io.graphsure.core.plugin;

import org.jspecify.annotations.NullMarked;
