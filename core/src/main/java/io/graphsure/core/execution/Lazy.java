package io.graphsure.core.execution;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when first asked for. A failure or an interrupt leaves it to be tried again. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    /** Creates a value that is not yet computed. */
    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** Returns the value. */
    public T get() {
        T known = value;
        return known == null ? compute() : known;
    }

    private synchronized T compute() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
