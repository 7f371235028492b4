package io.graphsure.io.internal.storage;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An unmodifiable list that holds none of its elements, and makes each one as it is asked for. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> elements;

    /** Takes the number of elements and the way to make one. */
    public LazyList(int size, IntFunction<T> elements) {
        this.size = size;
        this.elements = elements;
    }

    @Override
    public T get(int index) {
        return elements.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
