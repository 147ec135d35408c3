package org.hotlap.campaign.internal.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.hotlap.cli.Json;
import org.hotlap.files.TextFile;

/** A file to which rows are added as races end. Each is on the disk before the next is taken. */
public final class RowAppender implements AutoCloseable {
    private final Path path;
    private final FileChannel file;

    RowAppender(Path path) {
        this.path = path;
        try {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            file.truncate(endOfLastLine());
            file.position(file.size());
        } catch (IOException e) {
            throw TextFile.unwritable(path, e);
        }
    }

    public void add(ResultRow row) {
        var line = ByteBuffer.wrap((Json.write(row.json()) + "\n").getBytes(StandardCharsets.UTF_8));
        try {
            while (line.hasRemaining()) {
                file.write(line);
            }
            file.force(false);
        } catch (IOException e) {
            throw TextFile.unwritable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw TextFile.unwritable(path, e);
        }
    }

    /** What follows it is a row that a kill or a full disk cut short. */
    private long endOfLastLine() throws IOException {
        var last = ByteBuffer.allocate(1);
        long end = file.size();
        while (end > 0 && file.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
            end--;
        }
        return end;
    }
}
