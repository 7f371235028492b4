package io.graphsure.io.internal.format;

import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.option.Contiguity;
import org.jspecify.annotations.Nullable;

/**
 * What the user said that a format may ask about.
 *
 * @param sheet the part of the file, or null to leave that to the format
 * @param setting where the user can name it
 */
public record Choices(@Nullable String sheet, IoSettings setting, Contiguity contiguity) {
    /** Takes the choices for a file that gives no edges. */
    public Choices(@Nullable String sheet, IoSettings setting) {
        this(sheet, setting, Contiguity.QUEEN);
    }
}
