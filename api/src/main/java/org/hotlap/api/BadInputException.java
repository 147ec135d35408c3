package org.hotlap.api;

/** A file, option or setting that the user has to change. The message names the place, the cause and the remedy. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int KEPT_CHARACTERS = 1000;

    /** With a message for the user. */
    public BadInputException(String message) {
        super(brief(message));
    }

    /** The same, keeping the fault behind it. */
    public BadInputException(String message, Throwable cause) {
        super(brief(message), cause);
    }

    /** A message may quote a value of any length. Its place is at the start, and its remedy at the end. */
    private static String brief(String message) {
        return message.length() <= 2 * KEPT_CHARACTERS
                ? message
                : message.substring(0, KEPT_CHARACTERS) + "…" + message.substring(message.length() - KEPT_CHARACTERS);
    }
}
