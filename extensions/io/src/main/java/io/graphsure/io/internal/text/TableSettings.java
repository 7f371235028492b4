package io.graphsure.io.internal.text;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.Message;
import io.graphsure.io.option.Orientation;

/** The settings that govern a table, which depend on the reader that reads it. */
public record TableSettings(IoSettings header, IoSettings idColumn, IoSettings match) {
    /** The remedy for a table that fits the graph both ways. */
    public static final Message ORIENT = remedy(
            "Use {} if each row is a vertex, or {} if each column is.",
            IoSettings.ORIENTATION.with(Orientation.ROWS),
            IoSettings.ORIENTATION.with(Orientation.COLUMNS));

    /** Those of {@code SignalReader}. */
    public static final TableSettings OF_SIGNALS =
            new TableSettings(IoSettings.HEADER, IoSettings.ID_COLUMN, IoSettings.MATCH);

    /** Those of {@code SignalReader} for a long table. */
    public static final TableSettings OF_LONG_TABLE =
            new TableSettings(IoSettings.HEADER, IoSettings.LONG, IoSettings.MATCH);

    /** Those of {@code PointReader}. */
    public static final TableSettings OF_POINTS =
            new TableSettings(IoSettings.POINT_HEADER, IoSettings.POINT_ID_COLUMN, IoSettings.POINT_MATCH);

    /** Returns the remedy for ids that were looked for in the wrong column. */
    public Message otherIds(String condition) {
        return idColumn.equals(IoSettings.LONG)
                ? remedy("If they are in another column, name that first in {}.", idColumn)
                : remedy("{}, use {} with their column, or {}.", condition, idColumn, idColumn.with("none"));
    }
}
