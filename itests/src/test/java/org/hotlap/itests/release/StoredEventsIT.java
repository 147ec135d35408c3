package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.localization.map.MapFile;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Frozen events, the files that they carry, and running a result or a recording again. The first release had none of these. */
@ParameterizedClass
@MethodSource("releases")
class StoredEventsIT {
    @Parameter
    Path release;

    static Stream<Path> releases() {
        return Released.having("event.hotlap");
    }

    @ParameterizedTest
    @CsvSource({"event.hotlap, event.yaml", "result.json, profile.yaml", "recording.mcap, profile.yaml"})
    void itSetsUpTheRaceThatItWasMadeFrom(String file, String profile) {
        var stored = SharedHotlap.json("check", release.resolve(file), "--allow-changes");

        assertThat(stored.path("track").asText()).isEqualTo("lvms");
        assertThat(stored).isEqualTo(SharedHotlap.json("check", release.resolve(profile)));
    }

    @Test
    void itsMapKeepsEverySurfel() throws IOException {
        var file = release.resolve("lvms.map");

        assertThat(MapFile.encode(MapFile.read(file, Tracks.load("lvms")))).hasSameSizeAs(Files.readAllBytes(file));
    }
}
