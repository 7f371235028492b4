package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.spi.Source;

/** The file that a {@link TextFormat} is given. */
public interface TextSource extends Source {
    /** Returns the text, which can be read once. */
    TextFile text();

    /** Returns what the user said about tables and numbers. */
    TableOptions options();

    /** Returns the repairs that are made to the file. */
    Repairs repairs();
}
