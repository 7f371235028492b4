package io.graphsure.core.exception;

/**
 * A graph, signal, file or setting cannot be used as given. The message is written for the person who supplied it:
 * it names the subject, the rule, the value and, where there is one, the remedy.
 */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with a message for the user. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates an exception with a message for the user and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
