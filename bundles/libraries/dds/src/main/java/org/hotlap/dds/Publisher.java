package org.hotlap.dds;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;

/** Sends on one topic, and never waits for a subscriber. */
public final class Publisher<T> {
    private static final int DATA = 2;
    /** An iovec, and the message after it. */
    private static final int MESSAGE_OFFSET = 2 * Native.POINTER_SIZE;

    private final DdsFunctions dds;
    private final Pointer carrier;
    private final DdsTopic<T> topic;
    private final int writer;
    private Memory staging = new Memory(MESSAGE_OFFSET);

    Publisher(DdsFunctions dds, Pointer carrier, DdsTopic<T> topic, int writer) {
        this.dds = dds;
        this.carrier = carrier;
        this.topic = topic;
        this.writer = writer;
    }

    public DdsTopic<T> topic() {
        return topic;
    }

    /** Says whether DDS has taken the message, which does not mean that anyone has heard it. */
    public boolean send(T message) {
        return write(topic.type().encode(message));
    }

    /** Sends only the first half of a message, to simulate that fault. */
    public boolean sendCutShort(T message) {
        var bytes = topic.type().encode(message);
        return write(bytes.limit(bytes.limit() / 2));
    }

    private synchronized boolean write(ByteBuffer bytes) {
        // On the wire a message fills whole words.
        int size = (bytes.remaining() + Integer.BYTES - 1) & -Integer.BYTES;
        if (staging.size() < MESSAGE_OFFSET + size) {
            staging.close();
            staging = new Memory(MESSAGE_OFFSET + size + size / 2);
        }
        staging.setLong(0, Pointer.nativeValue(staging) + MESSAGE_OFFSET);
        staging.setLong(Native.POINTER_SIZE, size);
        staging.setInt(MESSAGE_OFFSET + size - Integer.BYTES, 0);
        staging.getByteBuffer(MESSAGE_OFFSET, size).put(bytes);
        var serdata = dds.ddsi_serdata_from_ser_iov(carrier, DATA, 1, staging, size);
        return serdata != null && dds.dds_writecdr(writer, serdata) == 0;
    }

    /** How many subscriptions hear it now. */
    public int subscriberCount() {
        return Math.max(0, dds.dds_get_matched_subscriptions(writer, null, 0));
    }
}
