package org.hotlap.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void anAbandonedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) {
        var target = folder.resolve("line.csv");
        AtomicFile.write(target, "old");
        try (var file = new AtomicFile(target)) {
            file.append("half of the new");
        }
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("line.csv");
    }
}
