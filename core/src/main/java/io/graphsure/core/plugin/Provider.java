package io.graphsure.core.plugin;

import java.util.List;

/**
 * Makes a plug-in available by name. Implement one of {@link FrameProvider}, {@link RuleProvider}, {@link
 * NoiseProvider}, {@link SigmaProvider} and {@link TableProvider} in a public, stateless class, and declare it as a
 * service.
 *
 * @param <T> the kind of plug-in
 */
public interface Provider<T> {
    /**
     * Returns the name that users type: lower-case letters, digits and hyphens, beginning with a letter. No built-in
     * name will ever begin with {@code x-}.
     */
    String name();

    /** Returns one sentence for the list of plug-ins. */
    String summary();

    /** Returns the options that a spec may set. A value without a key goes to the first. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Returns true if this is the plug-in of its kind to use where none is named. At most one may say so, and the
     * built-in modules each have one, so this matters only to an application that leaves a module out.
     */
    default boolean isDefault() {
        return false;
    }

    /** Makes the plug-in from options that have been checked. This should be cheap. */
    T create(Options options);
}
