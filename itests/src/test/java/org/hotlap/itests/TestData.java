package org.hotlap.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Real surveys, logs and recordings, read in place. A test that asks for one is skipped without them. */
public final class TestData {
    private TestData() {}

    public static Path file(String name) {
        String folder = System.getenv("HOTLAP_TEST_DATA");
        assumeTrue(folder != null, "HOTLAP_TEST_DATA is not set");
        return Path.of(folder, name).toAbsolutePath();
    }
}
