package io.graphsure.io.internal.text;

/** The sizes beyond which a file is refused. Nothing is allocated for a size that a header merely claims. */
public final class FileLimits {
    /** The most vertices in a graph, or rows in a table. */
    public static final int VERTICES = 100_000_000;

    /** The most edges that a file may list, repeats included. */
    public static final int EDGES = 500_000_000;

    /** The most cells on a line. */
    public static final int COLUMNS = 5_000_000;

    /** The longest line, in bytes. */
    public static final int LINE_BYTES = 64 << 20;

    /** The longest id, in bytes. */
    public static final int ID_BYTES = 4096;

    /** The most blank and comment lines in a row. */
    public static final int IDLE_LINES = 1_000_000;

    /** The largest file, in bytes after decompression. */
    public static final long FILE_BYTES = 32L << 30;

    /** The largest mesh file, in bytes after decompression. A mesh is kept in memory, to be written back. */
    public static final int MESH_BYTES = 2000 << 20;

    /** The most tags, quotes and entities in a GIFTI file, whose XML is kept as a tree. An array has about 40. */
    public static final int GIFTI_MARKUP = 4_000_000;

    /** The most rows of a matrix that is returned as a dense array. */
    public static final int DENSE_ROWS = 20_000;

    private FileLimits() {}

    /** Refuses a number of things beyond its limit. */
    public static void require(String place, long count, long limit, String things) {
        if (count > limit) {
            throw Messages.overLimit(place, limit, things);
        }
    }

    /** Refuses a sparse matrix whose longer side is out of all proportion to its entries. */
    public static void requireBelievable(String place, int side, long entries) {
        if (side > 1_000_000 + 10 * entries) {
            throw Messages.error(
                    place,
                    "a matrix with a side of " + side + " is too large for " + Messages.count(entries, "entry")
                            + ". The limit is a million, and ten more for each entry.");
        }
    }
}
