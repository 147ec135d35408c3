package org.hotlap.process.wire;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import org.hotlap.process.messages.Hello;
import org.jspecify.annotations.Nullable;

/** Messages to and from another process, in strict alternation. The other process sends first. */
public final class MessageChannel {
    private static final int MOST_MEBIBYTES = 64;
    private static final int FIRST_CAPACITY = 1 << 14;

    private final ByteChannel socket;
    private final MessageWriter writer;
    private final MessageReader reader;
    private final String role;
    private ByteBuffer received = ByteBuffer.allocate(FIRST_CAPACITY).order(ByteOrder.LITTLE_ENDIAN);

    /**
     * Waits for the other process's {@link Hello}.
     *
     * @throws ProtocolException if its schema does not fit; the message follows the process's name in a sentence
     */
    public MessageChannel(ByteChannel socket, @Nullable SharedMemory shared) throws IOException {
        this.socket = socket;
        var hello = new MessageReader(new PeerSchema()).begin(nextMessage()).read(Hello.class);
        var peer = new PeerSchema(hello.schema());
        role = hello.role();
        writer = new MessageWriter(peer, shared);
        reader = new MessageReader(peer);
    }

    /** What the other process says that it is. */
    public String role() {
        return role;
    }

    /** Takes the values that {@link #send} sends. */
    public MessageWriter writer() {
        return writer;
    }

    public void send() throws IOException {
        var message = writer.finish();
        while (message.hasRemaining()) {
            socket.write(message);
        }
    }

    /**
     * Waits for a message.
     *
     * @throws EOFException if the other process has closed its end
     */
    public MessageReader receive() throws IOException {
        return reader.begin(nextMessage());
    }

    private ByteBuffer nextMessage() throws IOException {
        received.clear();
        fill(MessageWriter.HEADER_BYTES);
        int length = received.getInt(0);
        if (length < 0 || length > MOST_MEBIBYTES << 20) {
            throw new ProtocolException("sent a message past the limit of " + MOST_MEBIBYTES + " MiB");
        }
        int end = MessageWriter.HEADER_BYTES + length;
        if (end > received.capacity()) {
            received = ByteBuffer.allocate(end).order(ByteOrder.LITTLE_ENDIAN).put(received.flip());
        }
        fill(end);
        return received.limit(end).position(MessageWriter.HEADER_BYTES);
    }

    private void fill(int bytes) throws IOException {
        while (received.position() < bytes) {
            if (socket.read(received) < 0) {
                throw new EOFException();
            }
        }
    }
}
