package io.graphsure.io.option;

/** Whether a table's first row names its columns: the flags {@code --header} and {@code --graph-header}. */
public enum Header {
    /** Found from the cells and the counts. A guess on thin evidence is reported. */
    AUTO,
    /** The first row is a header. */
    YES,
    /** The first row is data. */
    NO
}
