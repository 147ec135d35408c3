package org.hotlap.process.wire;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A file in memory that the other process maps, for the clouds and images of one message. It is written and not mapped
 * here, since Java cannot release a mapping.
 */
public final class SharedMemory implements Closeable {
    private static final Path MEMORY_FOLDER = Path.of("/dev/shm");
    private static final int ALIGNMENT = 64;

    private final Path file;
    private final FileChannel channel;
    private ByteBuffer floats = ByteBuffer.allocate(0);
    private int used;

    public SharedMemory() throws IOException {
        file = Files.isWritable(MEMORY_FOLDER)
                ? Files.createTempFile(MEMORY_FOLDER, "hotlap", "")
                : Files.createTempFile("hotlap", "");
        channel = FileChannel.open(file, StandardOpenOption.WRITE);
    }

    public Path file() {
        return file;
    }

    /** Once the other process has opened it, the memory needs no name, and lasts as long as either process. */
    public void unlink() throws IOException {
        Files.deleteIfExists(file);
    }

    /** Returns the offset. */
    int add(byte[] bytes) throws IOException {
        return add(ByteBuffer.wrap(bytes));
    }

    int add(float[] values) throws IOException {
        int bytes = values.length * Float.BYTES;
        if (floats.capacity() < bytes) {
            floats = ByteBuffer.allocate(2 * bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        floats.clear().asFloatBuffer().put(values);
        return add(floats.limit(bytes));
    }

    /** Ends a message, and returns how many bytes it has used. */
    int finish() {
        int bytes = used;
        used = 0;
        return bytes;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            unlink();
        }
    }

    private int add(ByteBuffer bytes) throws IOException {
        if (!bytes.hasRemaining()) {
            return 0;
        }
        int offset = (used + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
        used = offset;
        while (bytes.hasRemaining()) {
            used += channel.write(bytes, used);
        }
        return offset;
    }
}
