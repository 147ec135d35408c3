package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each incident of the papers is a profile that ends safely. The three costly ones run only in full. */
class IncidentsTrial {
    private static final Path FOLDER = Hotlap.CHECKOUT.resolve("profiles/incidents");

    static Stream<String> profiles() {
        return Stream.of(FOLDER.toFile().list())
                .sorted()
                .filter(name -> Trials.full() || !name.matches("(slow-lidar|cameras-off|out-of-fuel).*"));
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void endsSafely(String profile) {
        var result = ProfileRace.trial("incident-" + profile, FOLDER.resolve(profile));
        assertThat(result.get("expect"))
                .hasSizeGreaterThan(2)
                .allMatch(verdict -> verdict.get("met").asBoolean());
        assertThat(result.get("events").findValuesAsText("kind"))
                .doesNotContain("collision", "off-track", "strategy-failed");
    }
}
