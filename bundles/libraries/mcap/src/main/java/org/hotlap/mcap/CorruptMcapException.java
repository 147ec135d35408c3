package org.hotlap.mcap;

/** Bytes that break the format. The reader adds the file and the place. */
final class CorruptMcapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CorruptMcapException(String cause) {
        super(cause);
    }
}
