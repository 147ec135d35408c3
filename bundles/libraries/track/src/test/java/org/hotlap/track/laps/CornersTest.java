package org.hotlap.track.laps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornersTest {
    @TempDir
    Path folder;

    /** Two straights and two half circles, driven to the left from the middle of a straight. */
    private Track stadium(double straight, double radius) throws IOException {
        var rows = new StringBuilder("x_m,y_m,w_tr_right_m,w_tr_left_m\n");
        double half = straight + Math.PI * radius;
        for (int i = 0; i < 800; i++) {
            double s = i % 400 * half / 400;
            double angle = Math.max(0, Math.min(Math.PI, (s - straight / 2) / radius));
            double x = Math.min(s, straight / 2) + radius * Math.sin(angle) - Math.max(0, s - half + straight / 2);
            double side = i < 400 ? 1 : -1;
            rows.append(side * x)
                    .append(',')
                    .append(-side * radius * Math.cos(angle))
                    .append(",2,2\n");
        }
        return Tracks.load(
                Files.writeString(folder.resolve("stadium.csv"), rows).toString());
    }

    @ParameterizedTest
    @CsvSource({"60,12", "900,200"})
    void aStadiumOfAnySizeHasItsTwoHalfCircles(double straight, double radius) throws IOException {
        var corners = Corners.of(stadium(straight, radius)).all();

        assertThat(corners)
                .hasSize(2)
                .allSatisfy(corner -> assertThat(corner.angle()).isCloseTo(Math.PI, within(0.1)));
        assertThat(corners.get(0).apex()).isCloseTo(straight / 2 + Math.PI * radius / 2, within(radius / 20));
        assertThat(corners.get(0).entry()).isCloseTo(straight / 2, within(radius / 3));
    }

    @Test
    void aCircleIsOneCorner() throws IOException {
        assertThat(Corners.of(stadium(0, 100)).all()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"ims,4", "road,10"})
    void theSharesCoverTheLapAndHoldTheirBends(String name, int count) {
        var track = Tracks.load(name);
        var corners = Corners.of(track).all();

        assertThat(corners).hasSize(count).extracting(Corner::sector).isSorted().contains(1, 2, 3);
        assertThat(corners.stream().flatMap(c -> Stream.of(c.from(), c.entry(), c.apex(), c.exit(), c.to())))
                .isSorted()
                .startsWith(0.0)
                .endsWith(track.length());
        assertThat(corners.stream().mapToDouble(c -> c.to() - c.from()).sum()).isCloseTo(track.length(), within(1e-6));
    }

    @Test
    void aNameMeansOneCorner() {
        var corners = Corners.of(Tracks.load("ims"));
        var named = corners.named(Node.parse("{t3: North}", "names"));

        assertThat(named.at(named.get("north").apex())).isEqualTo(named.get("3"));
        assertThatThrownBy(() -> corners.named(Node.parse("{T5: North}", "names")))
                .hasMessageContaining("no corner \"t5\"");
        assertThatThrownBy(() -> corners.named(Node.parse("{T1: T2}", "names"))).hasMessageContaining("another corner");
    }
}
