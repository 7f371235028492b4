package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.FileLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One set of ids by which a table may know the vertices, such as a code, a name or a row number.
 *
 * @param name that of its column or attribute, or empty
 * @param repeated an id that two vertices share, which makes the key unfit for a join, or null
 */
public record Key(String name, Labels labels, @Nullable String repeated) {
    /** Takes ids that tell all vertices apart. */
    public Key(String name, Labels labels) {
        this(name, labels, null);
    }

    /** Collects the keys among some columns or attributes: those in which each vertex has a text of its own. */
    public static final class Collector {
        private static final int SPARE_REPEATS = 20;

        private final Map<Integer, Key> distinct = new LinkedHashMap<>();
        private int vertices;

        /** Follows the columns with these numbers. */
        public Collector(List<String> names, IntStream columns) {
            columns.forEach(column -> distinct.put(column, new Key(names.get(column), new Labels())));
        }

        /** Adds a vertex, and drops each column in which its text is empty or most texts are repeats. */
        public void add(IntFunction<String> textInColumn) {
            vertices++;
            distinct.entrySet().removeIf(column -> {
                String text = textInColumn.apply(column.getKey()).strip();
                Key key = column.getValue();
                if (text.isEmpty() || text.length() > FileLimits.ID_BYTES) {
                    return true;
                }
                if (!key.labels().addNew(text) && key.repeated() == null) {
                    column.setValue(new Key(key.name(), key.labels(), text));
                }
                return 2 * key.labels().size() + SPARE_REPEATS < vertices;
            });
        }

        /** Returns the keys that tell all vertices apart. */
        public List<Key> keys() {
            return distinct.values().stream()
                    .filter(key -> key.repeated() == null)
                    .toList();
        }

        /** Returns the keys that would do so but for some repeats. */
        public List<Key> flawedKeys() {
            return distinct.values().stream()
                    .filter(key -> key.repeated() != null && 2 * key.labels().size() > vertices)
                    .toList();
        }
    }
}
