package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackSetupTest {
    @TempDir
    Path folder;

    private Track track(String keys) {
        return Profile.read(Node.parse("track: " + keys, "p.yaml"), folder, Overrides.NONE, new DeclaredStrategies())
                .course()
                .track();
    }

    @Test
    void aProfileGivesOptionsBesideTheFile() throws IOException {
        Files.write(
                folder.resolve("c.csv"),
                IntStream.range(0, 100)
                        .mapToObj(i -> 200 * Math.cos(Math.PI * i / 50) + "," + 200 * Math.sin(Math.PI * i / 50))
                        .toList());
        assertThat(track("{use: c.csv, columns: [x, y], width_m: 10}").leftWidth(0))
                .isCloseTo(5, within(0.02));
        assertThatThrownBy(() -> track("{use: c.csv, widht_m: 10}")).hasMessageContaining("Did you mean \"width_m\"?");
    }
}
