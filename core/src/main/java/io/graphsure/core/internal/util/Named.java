package io.graphsure.core.internal.util;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plug-in, or something that one made, with the name to blame when it fails.
 *
 * @param kind such as "Frame"
 * @param name a spec, or the name of a class
 */
public record Named<T>(String kind, String name, T value) {
    /** Names an instance after its own description or, if it has none, its class. */
    public static <T> Named<T> instance(String kind, T value) {
        String type = value.getClass().getName();
        String text = value.toString();
        int lambda = type.indexOf("$$Lambda");
        String name = !text.startsWith(type + "@") ? text : lambda < 0 ? type : type.substring(0, lambda);
        return new Named<>(kind, name, value);
    }

    /** Runs the plug-in's code, which must return something. */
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
        return new Named<>(kind, name, call(() -> code.apply(value)));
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
        for (double value : values) {
            if (!(Math.abs(value) <= Double.MAX_VALUE)) {
                throw broke("returned " + value);
            }
        }
        return values;
    }
}
