package io.graphsure.io.internal.text;

/** The settings that govern a table, which depend on the reader that reads it. */
public record TableSettings(IoSettings header, IoSettings idColumn, IoSettings match) {
    /** Those of {@code SignalReader}. */
    public static final TableSettings OF_SIGNALS =
            new TableSettings(IoSettings.HEADER, IoSettings.ID_COLUMN, IoSettings.MATCH);

    /** Those of {@code SignalReader} for a long table. */
    public static final TableSettings OF_LONG_TABLE =
            new TableSettings(IoSettings.HEADER, IoSettings.LONG, IoSettings.MATCH);

    /** Those of {@code PointReader}. */
    public static final TableSettings OF_POINTS =
            new TableSettings(IoSettings.POINT_HEADER, IoSettings.POINT_ID_COLUMN, IoSettings.POINT_MATCH);
}
