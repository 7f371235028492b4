package io.graphsure.io.internal.format;

import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.GraphFormat;
import org.jspecify.annotations.Nullable;

/**
 * What the user said that a format may ask about.
 *
 * @param sheet the part of the file, or null to leave that to the format
 * @param setting where the user can name that part
 * @param format the format of a text file, or null to leave that to its name and content
 */
public record Choices(
        @Nullable String sheet,
        IoSettings setting,
        Contiguity contiguity,
        @Nullable GraphFormat format,
        TableOptions options) {}
