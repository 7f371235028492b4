package io.graphsure.io.internal.convert;

import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.Suffixes;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a table of results is about, apart from its values.
 *
 * @param file the signals' file, unless they were made in code
 * @param source the signals as that file holds them
 * @param idName the header of the ids in a new table
 * @param ids the id of each entry
 * @param names the name of each column of results
 * @param suffixes the columns that each of the source's signals becomes
 * @param vertexOf each entry's vertex, or -1
 */
public record Subject(
        @Nullable FormatFile file,
        @Nullable SignalSource source,
        String idName,
        List<String> ids,
        List<String> names,
        Suffixes suffixes,
        IntUnaryOperator vertexOf) {}
