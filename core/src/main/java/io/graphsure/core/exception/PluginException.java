package io.graphsure.core.exception;

/** A plug-in failed or broke its contract. The message names it. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception for a broken contract. */
    public PluginException(String message) {
        super(message);
    }

    /** Creates an exception for something that a plug-in threw. */
    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
