package io.graphsure.io.internal.table;

/**
 * Where a table has its vertices.
 *
 * @param inRows whether each row is a vertex, or else each column
 * @param labelColumn the column of the vertices' ids or, if the vertices are in columns, of the signals' names; -1 if
 *     there is none
 */
record WideLayout(boolean inRows, boolean headed, int labelColumn) {}
