package org.hotlap.messages;

/**
 * One field of a message type.
 *
 * @param type a {@link Primitive}'s name, or {@code package/Type}
 * @param length of an array, or {@link #SINGLE} or {@link #SEQUENCE}
 * @param defaultValue the default value that the definition gives a single number, or 0
 */
record MessageField(String type, String name, int length, double defaultValue) {
    static final int SINGLE = -1;
    /** A list with its length on the wire. */
    static final int SEQUENCE = -2;

    MessageField {
        if (length == 0) {
            throw new MalformedMessageException("its definition has an array of length zero: " + name);
        }
    }

    /** How many values of it come next. */
    int count(CdrReader in) {
        return length == SEQUENCE ? in.length() : Math.abs(length);
    }
}
