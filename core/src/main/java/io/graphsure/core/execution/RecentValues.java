package io.graphsure.core.execution;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A thread-safe cache of the values used last. Values are computed outside its lock, each once while it is kept.
 * Caffeine would do, but loading it adds a tenth of a second to every run.
 */
public final class RecentValues<K, V> {
    private final int capacity;
    private final Function<K, V> source;
    private final Map<K, Lazy<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    /** Creates an empty cache. */
    public RecentValues(int capacity, Function<K, V> source) {
        this.capacity = capacity;
        this.source = source;
    }

    /** Creates a cache of values whose size grows with a graph's, keeping fewer for a larger one. */
    public static <K, V> RecentValues<K, V> forVertices(int vertexCount, Function<K, V> source) {
        return new RecentValues<>(Math.max(1, Math.min(64, 200_000 / vertexCount)), source);
    }

    /** Returns the value for a key. */
    public V get(K key) {
        Lazy<V> value;
        synchronized (values) {
            value = values.computeIfAbsent(key, absent -> new Lazy<>(() -> source.apply(absent)));
            if (values.size() > capacity) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value.get();
    }
}
