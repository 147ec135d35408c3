package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.track.survey.TrackOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitLaneTest {
    @ParameterizedTest
    @CsvSource({"ims, false", "lvms, false", "texas, false", "road, false", "lvms, true", "road, true"})
    void aBuiltInLaneStartsAndEndsOnTheTrackAndHasPavedBoxes(String name, boolean reverse) {
        var track = read("{use: " + name + ", reverse: " + reverse + "}");
        var lane = track.pitLane().orElseThrow();
        for (double along = 0; along <= lane.length(); along += 2) {
            var middle = new RoadPoint(lane.entry() + along, lane.offset(lane.entry() + along));
            assertThat(track.pastPaving(middle)).isLessThan(-1.5);
        }
        assertThat(track.pastEdge(new RoadPoint(lane.entry(), lane.offset(lane.entry()))))
                .isNegative();
        assertThat(lane.apron(lane.entry() + lane.length() + 1)).isZero();
        assertThat(lane.boxes()).hasSizeGreaterThanOrEqualTo(18).allSatisfy(box -> {
            assertThat(track.pastEdge(box)).isGreaterThan(9);
            assertThat(track.pastPaving(box)).isLessThan(-2);
            assertThat(lane.speedLimit(box.s())).isEqualTo(17.88);
        });
    }

    @Test
    void zonesAndBoxesMayLieAcrossTheLine() {
        var lane =
                read("{use: ims, pit_lane: {entry_s_m: 3700, exit_s_m: 300, side: Right, d_m: -15, boxes_s_m: [4000, 30],"
                                + " speed_limit_mps: 20, zones: [{from_s_m: 3990, to_s_m: 40, speed_limit_mps: 7}]}}")
                        .pitLane()
                        .orElseThrow();
        assertThat(DoubleStream.of(3750, 3900, 4010, 20, 100, 250).map(lane::speedLimit))
                .containsExactly(Double.POSITIVE_INFINITY, 20.0, 7.0, 7.0, 20.0, Double.POSITIVE_INFINITY);
        assertThat(lane.boxes()).extracting(box -> Math.round(box.s())).containsExactly(30L, 4000L);
        assertThat(lane.offset(0)).isCloseTo(-15, within(1e-9));
    }

    @Test
    void falseTakesItAway() {
        assertThat(read("{use: ims, pit_lane: false}").pitLane()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ims  | entry_s_m: 300, exit_s_m: 3700, side: left                     | direction of travel
            ims  | entry_s_m: 3700, exit_s_m: 300, side: left, boxes_s_m: [3750]  | between s = 3850 m and 150 m
            ims  | entry_s_m: 3700, exit_s_m: 300, side: left, boxes_s_m: [0, 10] | 20 m apart
            ims  | entry_s_m: 3700, exit_s_m: 300, side: left, d_m: -15           | d_m
            ims  | entry_s_m: 3700, exit_s_m: 300                                 | side
            road | entry_s_m: 900, exit_s_m: 1400, side: right                    | too tight
            """)
    void oneThatCannotBeDrivenIsRefused(String track, String keys, String cause) {
        assertThatThrownBy(() -> read("{use: " + track + ", pit_lane: {" + keys + "}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static Track read(String track) {
        var keys = Node.parse("track: " + track, "profile").get("track");
        return Tracks.load(keys.get("use").text(), TrackOptions.read(keys.entries()), Path.of(""));
    }

    /** A lane that swings out to 21 m past the edge: a noisy log with a halt and laps around it, a sparse survey, and a reversed part. */
    @ParameterizedTest
    @CsvSource({"-1500, 2300, 0.5", "0, 600, 25", "500, 100, -10"})
    void aSurveyedLaneFollowsItsPoints(double from, double to, double step, @TempDir Path folder) {
        var ims = read("{use: ims}");
        double entry = 3720;
        DoubleUnaryOperator d =
                along -> along < 0 || along > 600 ? 0 : 29 * Math.pow(Math.sin(Math.PI * along / 600), 2);
        var noise = new SplittableRandom(1);
        var rows = DoubleStream.iterate(from, along -> (to - along) * step >= 0, along -> along + step)
                .flatMap(along -> DoubleStream.generate(() -> along).limit(along == 300 ? 50 : 1))
                .mapToObj(along -> ims.toWorld(entry + along, d.applyAsDouble(along) + 0.03 * noise.nextGaussian()))
                .map(point -> point.x() + "," + point.y())
                .toList();
        var file = new Surveys(folder).write("pit.csv", "x_m,y_m", rows);
        var track = read("{use: ims, pit_lane: {file: \"" + file + "\"}}");
        var lane = track.pitLane().orElseThrow();
        assertThat(lane.side()).isEqualTo(1);
        for (double along = 130; along <= 470; along += 7) {
            assertThat(lane.offset(entry + along)).isCloseTo(d.applyAsDouble(along), within(0.3));
        }
        for (double s = lane.entry() - 5; s < lane.entry() + lane.length() + 5; s++) {
            assertThat(track.pastPaving(new RoadPoint(s, lane.offset(s)))).isLessThan(-1.5);
            assertThat(lane.offset(s - 1) - 2 * lane.offset(s) + lane.offset(s + 1))
                    .as("no kink at %s", s)
                    .isCloseTo(0, within(0.03));
        }
        assertThat(lane.boxes())
                .hasSizeGreaterThan(10)
                .allMatch(box -> track.pastEdge(box) > 8 && track.pastPaving(box) < -2);
    }

    @Test
    void aLogThatStaysOnTheTrackIsNoPitLane(@TempDir Path folder) {
        var ims = read("{use: ims}");
        var rows = IntStream.range(0, 900)
                .mapToObj(s -> ims.toWorld(s, 7))
                .map(point -> point.x() + "," + point.y())
                .toList();
        var file = new Surveys(folder).write("pit.csv", "x_m,y_m", rows);
        assertThatThrownBy(() -> read("{use: ims, pit_lane: {file: \"" + file + "\"}}"))
                .hasMessageContaining("past the track's edge");
    }
}
