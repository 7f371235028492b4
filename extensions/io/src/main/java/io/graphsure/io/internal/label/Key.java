package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.FileLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One set of ids by which a table may know the vertices, such as a code, a name or a row number.
 *
 * @param name that of its column or attribute, or empty
 */
public record Key(String name, Labels labels) {
    /** Collects the keys among some columns or attributes: those in which each vertex has a text of its own. */
    public static final class Collector {
        private final Map<Integer, Key> distinct = new LinkedHashMap<>();

        /** Follows the columns with these numbers. */
        public Collector(List<String> names, IntStream columns) {
            columns.forEach(column -> distinct.put(column, new Key(names.get(column), new Labels())));
        }

        /** Adds a vertex, and drops each column in which its text is empty or taken. */
        public void add(IntFunction<String> textInColumn) {
            distinct.entrySet().removeIf(column -> {
                String text = textInColumn.apply(column.getKey()).strip();
                return text.isEmpty()
                        || text.length() > FileLimits.ID_BYTES
                        || !column.getValue().labels().addNew(text);
            });
        }

        /** Returns the keys that are left. */
        public List<Key> keys() {
            return List.copyOf(distinct.values());
        }
    }
}
