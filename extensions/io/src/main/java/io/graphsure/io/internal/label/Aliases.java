package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.FileLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Collects the attributes or columns by which a table may know the vertices: those in which each has a text of its own.
 *
 * @param <K> what identifies an attribute or column
 */
public final class Aliases<K> {
    private static final int MOST = 6;

    private final Map<K, Labels> distinct = new LinkedHashMap<>();

    /** Follows the first few candidates. */
    public Aliases(List<K> candidates) {
        candidates.stream().limit(MOST).forEach(candidate -> distinct.put(candidate, new Labels()));
    }

    /** Adds a vertex, and drops each candidate for which its text is empty or taken. */
    public void add(Function<K, String> textOf) {
        distinct.entrySet().removeIf(candidate -> {
            String text = textOf.apply(candidate.getKey()).trim();
            return text.isEmpty()
                    || text.length() > FileLimits.ID_BYTES
                    || !candidate.getValue().addNew(text);
        });
    }

    /** Returns the ids of each candidate that is left. */
    public List<Labels> list() {
        return new ArrayList<>(distinct.values());
    }
}
