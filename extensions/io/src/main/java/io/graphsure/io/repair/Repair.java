package io.graphsure.io.repair;

import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import java.util.Objects;

/** Something that a reader changed, left out or assumed, and that the user should hear of. Immutable. */
public final class Repair {
    private final Kind kind;
    private final long count;
    private final Message message;

    private Repair(Kind kind, long count, Message message) {
        this.kind = kind;
        this.count = count;
        this.message = message;
    }

    /** Returns a repair that was made {@code count} times, with a message that mentions settings. */
    public static Repair of(Kind kind, long count, Message message) {
        return new Repair(Objects.requireNonNull(kind), count, Objects.requireNonNull(message));
    }

    /** Returns what was done. */
    public Kind kind() {
        return kind;
    }

    /** Returns how many edges, ids, cells, lines or columns it concerned. */
    public long count() {
        return count;
    }

    /** Returns the warning for a Java caller. It names the file, the count and any setting that changes the outcome. */
    public String message() {
        return message(Wording.JAVA);
    }

    /** Returns the warning as a front end words it. */
    public String message(Wording wording) {
        return message.in(wording);
    }

    /** Returns the {@linkplain #message() message}. */
    @Override
    public String toString() {
        return message();
    }

    /** The kinds of repair. Later versions may add more. */
    public enum Kind {
        /** Titles, units or commented-out rows were not read as data. */
        SKIPPED_LINES,
        /** A header, an id column, a decimal mark or a weight was assumed on thin evidence. */
        ASSUMPTION,
        /** Edges from a vertex to itself were ignored. */
        LOOPS,
        /** Edges of weight 0, or empty cells of a matrix, were taken as no edge. */
        ZERO_WEIGHTS,
        /** Pairs listed more than once with one weight became one edge. */
        REPEATED_EDGES,
        /** Pairs listed in one direction only were made symmetric. */
        ONE_WAY_EDGES,
        /** Pairs listed with different weights were given one. */
        CONFLICTING_WEIGHTS,
        /** Values that look like distances were used as weights. */
        DISTANCES_AS_WEIGHTS,
        /** Points lie exactly on an earlier point. */
        COINCIDENT_POINTS,
        /** Vertices belong to no face of a mesh, or are counted in a header and never listed. */
        UNUSED_VERTICES,
        /** Entries were matched to vertices by their order. */
        MATCHED_BY_POSITION,
        /** Ids were matched despite leading zeros, letter case, punctuation, accents or a prefix such as R's X. */
        RESPELLED_IDS,
        /** Ids that the graph lacks became isolated vertices, or were left out of an aligned table. */
        IDS_ONLY_IN_TABLE,
        /** Rows or columns are named like totals. They were left out if a graph shows that they are no vertices. */
        TOTALS,
        /** Vertices that the table lacks became missing values. */
        IDS_ONLY_IN_GRAPH,
        /** Cells were empty or marked as missing. */
        MISSING_VALUES,
        /** Columns were not taken as signals, and are written back unchanged. */
        PASSED_COLUMNS
    }
}
