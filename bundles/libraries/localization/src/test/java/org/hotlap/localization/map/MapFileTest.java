package org.hotlap.localization.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.localization.filter.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    private static final Surfel WALL =
            new Surfel(new Vector3(1234.567, -890.123, 4.5), new Vector3(0.6, -0.8, 0), 1.37);
    private static final byte[] BYTES = MapFile.encode(new SurfelMap(
            "Indianápolis", List.of(new PathPoint(Vector3.of(Straight.pose(0, 0, 0)), 0.63)), List.of(WALL)));

    @TempDir
    Path folder;

    private SurfelMap read(byte[] bytes, Track track) throws IOException {
        return MapFile.read(Files.write(folder.resolve("a.map"), bytes), track);
    }

    @Test
    void aMapComesBackToTheMillimetre() throws IOException {
        var map = read(BYTES, Straight.TRACK);
        assertThat(map.track()).isEqualTo("Indianápolis");
        assertThat(map.path().get(0).explained()).isEqualTo(0.63);
        assertThat(map.surfels()).singleElement().satisfies(surfel -> {
            assertThat(surfel.centre().minus(WALL.centre()).length()).isLessThan(0.001);
            assertThat(surfel.normal().minus(WALL.normal()).length()).isLessThan(0.0001);
            assertThat(surfel.radius()).isCloseTo(WALL.radius(), within(0.005));
        });
    }

    @Test
    void aFileThatIsCutShortOrChangedAnywhereIsRefused() {
        for (int i = 0; i < BYTES.length; i++) {
            byte[] changed = BYTES.clone();
            changed[i] ^= 0x40;
            for (byte[] bytes : List.of(Arrays.copyOf(BYTES, i), changed)) {
                assertThatThrownBy(() -> read(bytes, Straight.TRACK))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("a.map");
            }
        }
    }

    @Test
    void aNewerFormatIsNamed() {
        byte[] newer = BYTES.clone();
        newer["HOTLAPMAP\n".length()] = 2;
        assertThatThrownBy(() -> read(newer, Straight.TRACK)).hasMessageContaining("format 2. Use a newer Hotlap");
    }

    @Test
    void aMapOfAnotherTrackIsRefused() {
        var far = MapFile.encode(
                new SurfelMap("monza", List.of(new PathPoint(new Vector3(9000, 9000, 0), 1)), List.of(WALL)));
        assertThatThrownBy(() -> read(far, Straight.TRACK)).hasMessageContaining("made on monza");
    }
}
