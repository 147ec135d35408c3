package org.hotlap.itests.release;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;

/** What each release left behind, in a folder named after its version. Those files never change. */
final class Released {
    private Released() {}

    static Stream<Path> folders() {
        return Stream.of(Hotlap.CHECKOUT.resolve("itests/released").toFile().listFiles(File::isDirectory))
                .map(File::toPath)
                .sorted();
    }

    /** Those of the releases that had a kind of file. */
    static Stream<Path> having(String file) {
        return folders().filter(folder -> Files.exists(folder.resolve(file)));
    }
}
