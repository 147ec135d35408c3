package org.hotlap.api;

/** A system library that is not installed. The message gives the command that installs it. */
public final class MissingLibraryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With a message for the user. */
    public MissingLibraryException(String message) {
        super(message);
    }
}
