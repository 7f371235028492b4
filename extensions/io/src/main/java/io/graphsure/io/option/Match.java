package io.graphsure.io.option;

/** How a table's entries are matched to vertices: the flag {@code --match}. */
public enum Match {
    /** By id where both files have ids, and otherwise by position. A doubtful case is refused. */
    AUTO,
    /** By id, however few match. The ids of a graph without labels count from 1, or from 0 if the table has a 0. */
    ID,
    /** The first entry is the first vertex, and so on, whatever the ids say. */
    POSITION
}
