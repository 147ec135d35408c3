package org.hotlap.messages;

/** Bytes that are not a message of the expected type. The catcher knows the file or link, and names it. */
public final class MalformedMessageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedMessageException(String cause) {
        super(cause);
    }
}
