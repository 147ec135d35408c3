package org.hotlap.mcap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.TextFile;

/** The records of an open file, by their place. */
final class RecordSource implements AutoCloseable {
    private final Path path;
    private final FileChannel file;
    private final long size;

    /** A record whose body has not been read. */
    record Entry(int opcode, long start, long end) {}

    RecordSource(Path path) {
        this.path = path;
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder. Name the .mcap file in it.");
        }
        try {
            size = Files.size(CommandFiles.input(path));
            file = FileChannel.open(path);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    long size() {
        return size;
    }

    boolean hasMagicAt(long position) {
        return position >= 0
                && position + Format.MAGIC.length <= size
                && bytes(position, Format.MAGIC.length).equals(ByteBuffer.wrap(Format.MAGIC));
    }

    Entry entryAt(long position) {
        var prefix = new Fields(bytes(position, Format.PREFIX));
        int opcode = prefix.u8();
        long length = prefix.u64();
        if (opcode == 0 || length < 0 || length > size - position - Format.PREFIX) {
            throw new CorruptMcapException(
                    opcode == 0 ? "zeros stand where a record should" : "the file ends inside a record");
        }
        return new Entry(opcode, position, position + Format.PREFIX + length);
    }

    Fields fields(Entry entry) {
        return new Fields(bytes(entry.start() + Format.PREFIX, entry.end() - entry.start() - Format.PREFIX));
    }

    ByteBuffer bytes(long position, long count) {
        if (position < 0 || count < 0 || count > size - position) {
            throw new CorruptMcapException("the file ends early");
        }
        if (count > McapFile.MAX_RECORD_BYTES) {
            throw new CorruptMcapException("a record of " + count + " bytes is past the limit");
        }
        var bytes = ByteBuffer.allocate((int) count);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position + bytes.position()) < 0) {
                    throw new CorruptMcapException("the file has shrunk");
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        return bytes.flip();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private BadInputException unreadable(IOException e) {
        return TextFile.unreadable(path, e);
    }
}
