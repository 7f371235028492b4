package io.graphsure.io.internal.mesh;

import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.io.OutputStream;

/** A file in a format of meshes, which is written again with other values in place of its own. */
interface Rewritable extends Dataset {
    /** Returns the name of its format. */
    String format();

    /** Writes the file with the result of its signals. */
    void write(Result result, OutputStream out) throws IOException;
}
