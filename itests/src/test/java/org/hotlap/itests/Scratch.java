package org.hotlap.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.files.Folders;

/** A benchmark's temporary folder, which goes when it is closed. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch make() throws IOException {
        return new Scratch(Files.createTempDirectory("hotlap-bench"));
    }

    @Override
    public void close() throws IOException {
        Folders.remove(folder);
    }
}
