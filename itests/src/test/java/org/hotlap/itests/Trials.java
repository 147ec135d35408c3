package org.hotlap.itests;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** A class named …Trial runs short with the other tests, and whole under {@code ./run-tests --full}. */
public final class Trials {
    private static final String KEPT = System.getProperty("hotlap.trials");

    private Trials() {}

    public static boolean full() {
        return KEPT != null;
    }

    /** The size of the trial in this run. */
    public static <T> T size(T brief, T whole) {
        return full() ? whole : brief;
    }

    /** A part of a trial that takes minutes even once, and so has no short form. */
    public static Stream<DynamicTest> wholeOnly(Executable part) {
        return full() ? Stream.of(DynamicTest.dynamicTest("whole", part)) : Stream.empty();
    }

    /** One step of a trial. A whole trial keeps its result under the name, and does not repeat it on the same build. */
    public static JsonNode step(String name, Supplier<JsonNode> work) {
        if (!full()) {
            return work.get();
        }
        var file = Path.of(KEPT, name + ".json");
        if (!Files.exists(file)) {
            AtomicFile.write(file, work.get().toString());
        }
        return Hotlap.parse(TextFile.read(file, 256));
    }
}
