package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each planner and controller, the pits, faults and swaps give the same commands in every run. To show that a change
 * leaves the driving alone, set {@code HOTLAP_REFERENCE} to the launcher of a build from before it.
 */
class DigestTrial {
    static Stream<Path> profiles() {
        return Stream.of(Hotlap.CHECKOUT
                        .resolve("itests/src/test/resources/digests")
                        .toFile()
                        .listFiles())
                .map(file -> file.toPath())
                .sorted()
                .limit(Trials.size(1, Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void theCommandsAreThoseOfTheReferenceRun(Path profile) {
        String launcher = System.getenv()
                .getOrDefault(
                        "HOTLAP_REFERENCE", Hotlap.HOME.resolve("bin/hotlap").toString());
        var reference = Hotlap.run(new ProcessBuilder("sh", launcher, "race", profile.toString(), "--json"));

        assertThat(SharedHotlap.json("race", profile).required("digest"))
                .isEqualTo(reference.json().required("digest"));
    }
}
