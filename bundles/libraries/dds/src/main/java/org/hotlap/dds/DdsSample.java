package org.hotlap.dds;

import java.nio.ByteBuffer;
import org.hotlap.messages.MessageType;

/**
 * A message as it came.
 *
 * @param publisher the same for all messages of one publisher, and another after its process has restarted
 */
public record DdsSample<T>(MessageType<T> type, ByteBuffer bytes, long publisher) {
    /**
     * The value.
     *
     * @throws MalformedMessageException if the bytes are too few or too many for the type
     */
    public T decode() {
        return type.decodeWhole(bytes);
    }
}
