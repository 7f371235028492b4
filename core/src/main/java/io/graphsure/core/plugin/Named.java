package io.graphsure.core.plugin;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plug-in, or something that one made, with the name to blame when it fails. Immutable. */
public final class Named<T> {
    private final String kind;
    private final String name;
    private final T value;

    private Named(String kind, String name, T value) {
        this.kind = kind;
        this.name = name;
        this.value = value;
    }

    /**
     * Names a plug-in.
     *
     * @param kind such as "Frame"
     */
    public static <T> Named<T> of(String kind, String name, T value) {
        return new Named<>(kind, name, value);
    }

    /** Names an instance after its own description or, if it has none, its class. */
    public static <T> Named<T> instance(String kind, T value) {
        String type = value.getClass().getName();
        String text = value.toString();
        int lambda = type.indexOf("$$Lambda");
        return of(kind, !text.startsWith(type + "@") ? text : lambda < 0 ? type : type.substring(0, lambda), value);
    }

    /** Returns a spec, or the name of a class. */
    public String name() {
        return name;
    }

    /** Returns the plug-in. */
    public T value() {
        return value;
    }

    /** Runs the plug-in's code, which must return something. What it throws becomes a {@link PluginException}. */
    public <R> R call(Supplier<R> code) {
        try {
            return present(code.get());
        } catch (InvalidInputException | PluginException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginException(kind + " \"" + name + "\" failed: " + e, e);
        }
    }

    /** Returns what the plug-in gave, unless that is null. */
    public <R> R present(@Nullable R given) {
        if (given == null) {
            throw broke("returned null");
        }
        return given;
    }

    /** Has the plug-in make something, which keeps its name. */
    public <R> Named<R> map(Function<T, R> code) {
        return of(kind, name, call(() -> code.apply(value)));
    }

    /** Returns the error for a broken contract. */
    public PluginException broke(String what) {
        return new PluginException(kind + " \"" + name + "\" " + what + ".");
    }

    /** Returns values that the plug-in gave, if there are as many as expected and all are finite. */
    public double[] checked(double[] values, int expectedLength) {
        if (present(values).length != expectedLength) {
            throw broke("returned " + values.length + " values where " + expectedLength + " were expected");
        }
        for (double each : values) {
            if (!(Math.abs(each) <= Double.MAX_VALUE)) {
                throw broke("returned " + each);
            }
        }
        return values;
    }

    /** Returns arrays that the plug-in gave, if there are as many as expected and each is {@link #checked}. */
    public double[][] checked(double[][] arrays, int expectedCount, int expectedLength) {
        if (present(arrays).length != expectedCount) {
            throw broke("returned " + arrays.length + " arrays where " + expectedCount + " were expected");
        }
        Arrays.stream(arrays).forEach(values -> checked(values, expectedLength));
        return arrays;
    }
}
