package org.hotlap.itests.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file is read, or refused with a message that names it. Nothing else may happen. */
class FuzzTrial {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void damagedFilesAreReadOrRefused(Parser parser) throws IOException {
        var file = parser.file(folder, "fuzzed");
        var samples = Samples.of(parser);
        for (String sample : samples) {
            assertThat(parser.refusal(write(file, sample))).isEmpty();
        }
        var mutator = new Mutator(Long.getLong("hotlap.seed", 1));
        var falls = new TreeMap<String, Path>();
        int refused = 0;
        for (int i = 0; i < cases(parser); i++) {
            String text = mutator.mutate(samples);
            try {
                var refusal = parser.refusal(write(file, text));
                refusal.ifPresent(message -> assertThat(message).contains("fuzzed"));
                refused += refusal.isPresent() ? 1 : 0;
            } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError fall) {
                var kept = parser.file(Hotlap.CHECKOUT.resolve("target/fuzz"), String.valueOf(i));
                if (falls.putIfAbsent(describe(fall), kept) == null) {
                    AtomicFile.write(kept, text.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        assertThat(falls).as("faults, each with the first file that caused it").isEmpty();
        assertThat(refused).as("some are refused and some are read").isBetween(1, cases(parser) - 1);
    }

    /** What the fuzzer has found. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PROFILE|car: {base: 3}|:1: car.base: There is no car file",
                "PROFILE|car: {base: \"\\0\"}|:1: a value holds the character NUL"
            })
    void anEarlierFallIsRefusedWithItsPlace(Parser parser, String text, String message) throws IOException {
        var file = write(parser.file(folder, "fell"), text);
        assertThat(parser.refusal(file).orElseThrow()).startsWith(file + message);
    }

    /** Shaping a track takes far longer than reading any other file. */
    private static int cases(Parser parser) {
        return switch (parser) {
            case TABLE, GEOJSON, KML, GPX, VBO, PROFILE -> Trials.size(60, 20_000);
            case CAR, CAMPAIGN, FLOATS, MESSAGES, BAG_FOLDER -> Trials.size(200, 50_000);
            case PCD, DBC, CANDUMP -> Trials.size(500, 200_000);
        };
    }

    private static String describe(Throwable fall) {
        String place = Stream.of(fall.getStackTrace())
                .map(Object::toString)
                .filter(frame -> frame.startsWith("org.hotlap"))
                .findFirst()
                .orElse("");
        return fall.getClass().getSimpleName() + " at " + place;
    }

    /** As a new file, because a file system may flush one that is overwritten. */
    private static Path write(Path file, String bytes) throws IOException {
        Files.deleteIfExists(file);
        return Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
    }
}
