package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.track.internal.curve.ClosedPolygon;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaceLinesTest {
    private static final Car CAR = Surveys.CAR;
    private static final double HALF_WIDTH = CAR.body().width() / 2;
    private static final Track ROAD = Tracks.load("road");
    private static final Line ROAD_LINE = RaceLines.minimumCurvature(ROAD, CAR, RaceLines.DEFAULT_MARGIN);

    private Surveys surveys;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        surveys = new Surveys(folder);
    }

    private static List<Pose> corners(Track track, double s, double d, double yaw) {
        var centre = track.toWorld(s, d);
        return IntStream.range(0, 4)
                .mapToObj(corner -> {
                    double ahead = (corner < 2 ? -0.5 : 0.5) * CAR.body().length();
                    double left = (corner % 2 - 0.5) * CAR.body().width();
                    return Pose.level(
                            centre.x() + ahead * Math.cos(yaw) - left * Math.sin(yaw),
                            centre.y() + ahead * Math.sin(yaw) + left * Math.cos(yaw),
                            yaw);
                })
                .toList();
    }

    private static void assertOutlineStaysOnTheRoad(Track track, Line line) {
        for (double s = 0; s < track.length(); s += 0.7) {
            for (var corner : corners(track, s, line.offset(s), line.heading(s))) {
                assertThat(Surveys.outside(track, corner)).as("at s = %.1f", s).isNegative();
            }
        }
    }

    private static double bending(Track track, Line line) {
        return Arrays.stream(Surveys.along(track, s -> Math.pow(line.curvature(s), 2) * chord(track, line, s, 0.37)))
                .sum();
    }

    private static double chord(Track track, Line line, double s, double span) {
        var from = track.toWorld(s - span / 2, line.offset(s - span / 2));
        var to = track.toWorld(s + span / 2, line.offset(s + span / 2));
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, -0.7})
    void onARingTheLineIsTheWidestCircle(double margin) {
        var track = surveys.track(FormulaCurve.HEADER, FormulaCurve.circle(100).rows(200, ",6,6"));
        var line = RaceLines.minimumCurvature(track, CAR, margin);
        double radius = 106 - HALF_WIDTH - margin;
        assertThat(Surveys.largest(track, s -> 1 / line.curvature(s) - radius)).isLessThan(0.2);
        assertThat(line.speed(0)).isCloseTo(new Envelope(CAR).maxSpeed(1 / radius, 0), withinPercentage(1));
        assertThat(line.lapTime()).isCloseTo(2 * Math.PI * radius / line.speed(0), withinPercentage(0.1));
    }

    @Test
    void noSmallMoveWithinTheBoundsStraightensTheLine() {
        int stations = 1600;
        var corridor = RaceLines.corridor(ROAD, CAR, RaceLines.DEFAULT_MARGIN, List.of(), stations);
        for (int waves : new int[] {-23, -9, -2, 3, 12, 31}) {
            double[] offsets = new double[stations];
            Arrays.setAll(offsets, i -> {
                double d = ROAD_LINE.offset(i * ROAD.length() / stations);
                double room = Math.max(0, (corridor.high()[i] - d) * (d - corridor.low()[i]));
                return d + 0.01 * room * Math.sin(2 * Math.PI * waves * i / stations);
            });
            assertThat(bending(ROAD, RaceLines.through(ROAD, CAR, offsets))).isGreaterThan(bending(ROAD, ROAD_LINE));
        }
    }

    @Test
    void offsetHeadingAndCurvatureDescribeOneCurve() {
        for (double s = -1; s < ROAD.length(); s += 0.61) {
            var from = ROAD.toWorld(s - 0.05, ROAD_LINE.offset(s - 0.05));
            var to = ROAD.toWorld(s + 0.05, ROAD_LINE.offset(s + 0.05));
            double turn = Angles.between(ROAD_LINE.heading(s - 0.05), ROAD_LINE.heading(s + 0.05));
            assertThat(Angles.between(ROAD_LINE.heading(s), Math.atan2(to.y() - from.y(), to.x() - from.x())))
                    .isCloseTo(0, within(3e-4));
            assertThat(turn / chord(ROAD, ROAD_LINE, s, 0.1)).isCloseTo(ROAD_LINE.curvature(s), within(3e-4));
        }
    }

    @Test
    void theCarsOutlineStaysInsideTheEdges() {
        assertOutlineStaysOnTheRoad(ROAD, ROAD_LINE);
        var track = surveys.track(
                FormulaCurve.HEADER,
                FormulaCurve.rows(
                        700, u -> FormulaCurve.random(5).point(u) + "," + (4 + Math.sin(60 * Math.PI * u)) + ",3"));
        assertOutlineStaysOnTheRoad(track, RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN));
    }

    @ParameterizedTest
    @ValueSource(ints = {130, 650})
    void aHairpinTighterThanItsInsideIsWideNeitherFoldsNorStopsTheCar(int points) {
        var track =
                surveys.track(FormulaCurve.HEADER, FormulaCurve.stadium(300, 8).rows(points, ",6,9"));
        assertThat(Arrays.stream(Surveys.along(track, s -> 1 - track.curvature(s) * track.leftWidth(s)))
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.15);
        for (double s = 290; s < 335; s += 0.5) {
            var edge = track.toWorld(s, track.leftWidth(s));
            assertThat(track.toRoad(edge.x(), edge.y(), s - 1).s()).isCloseTo(s, within(1e-3));
        }
        var line = RaceLines.minimumCurvature(track, CAR, RaceLines.DEFAULT_MARGIN);
        assertThat(Surveys.largest(track, line::curvature))
                .isLessThan(Math.tan(CAR.steering().maxAngle()) / CAR.body().wheelbase());
        assertThat(Arrays.stream(Surveys.along(track, line::speed)).min().orElseThrow())
                .isGreaterThan(8);
        assertOutlineStaysOnTheRoad(track, line);
    }

    @Test
    void aStretchNarrowerThanTheCarIsRefusedWithItsPlace() {
        var rows = FormulaCurve.circle(200).rows(250, ",6,6");
        rows.set(100, FormulaCurve.circle(200).point(0.4) + ",0.75,0.75");
        rows.set(101, FormulaCurve.circle(200).point(0.404) + ",0.75,0.75");
        var track = surveys.track(FormulaCurve.HEADER, rows);
        assertThatThrownBy(() -> RaceLines.minimumCurvature(track, CAR, 0.5))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(".*1\\.5 m wide at s = 50\\d m.*a car 1\\.93 m wide.*");
    }

    @Test
    void theLineKeepsClearOfCarsParkedOnIt() {
        var parked = DoubleStream.of(1, 460, 1110, 1600, 1607)
                .mapToObj(s -> new RoadPoint(s, ROAD_LINE.offset(s)))
                .toList();
        var line = RaceLines.minimumCurvature(ROAD, CAR, 0.5, parked);
        assertOutlineStaysOnTheRoad(ROAD, line);
        for (var obstacle : parked) {
            var frame = ROAD.poseAt(obstacle.s(), obstacle.d(), ROAD.heading(obstacle.s()));
            for (double s = obstacle.s() - 15; s < obstacle.s() + 15; s += 0.25) {
                for (var corner : corners(ROAD, s, line.offset(s), line.heading(s))) {
                    double ahead = (corner.x() - frame.x()) * Math.cos(frame.yaw())
                            + (corner.y() - frame.y()) * Math.sin(frame.yaw());
                    double left = (corner.y() - frame.y()) * Math.cos(frame.yaw())
                            - (corner.x() - frame.x()) * Math.sin(frame.yaw());
                    assertThat(Math.max(Math.abs(ahead) - CAR.body().length() / 2, Math.abs(left) - HALF_WIDTH))
                            .isGreaterThan(0.4);
                }
            }
        }
    }

    @Test
    void aRowOfCarsIsPassedThroughItsGapOrRefused() {
        var row = new ArrayList<>(List.of(new RoadPoint(100, 5), new RoadPoint(100, 2), new RoadPoint(100, -6)));
        assertThat(RaceLines.minimumCurvature(ROAD, CAR, 0.5, row).offset(100)).isBetween(-3.1, -0.9);
        row.add(new RoadPoint(101, -2));
        assertThatThrownBy(() -> RaceLines.minimumCurvature(ROAD, CAR, 0.5, row))
                .hasMessageContaining("leaves no gap");
    }

    @Test
    void aTeamsLineTakesItsHeadingFromItsPoints() {
        var rows = FormulaCurve.rows(1000, u -> {
            double s = 700 + u * ROAD.length();
            var point = ROAD.toWorld(s, ROAD_LINE.offset(s));
            return point.x() + "; " + point.y() + "; " + Angles.between(Math.PI / 2, ROAD_LINE.heading(s));
        });
        var line = RaceLines.read(surveys.write("line.csv", "# x_m; y_m; psi_rad", rows), ROAD, CAR);
        assertThat(Surveys.largest(ROAD, s -> Angles.between(line.heading(s), ROAD_LINE.heading(s))))
                .isLessThan(0.01);
        assertThat(Surveys.largest(ROAD, s -> line.offset(s) - ROAD_LINE.offset(s)))
                .isLessThan(0.06);
        assertThat(line.lapTime()).isCloseTo(ROAD_LINE.lapTime(), withinPercentage(0.5));

        Collections.reverse(rows);
        assertThatThrownBy(() -> RaceLines.read(surveys.write("back.csv", "x;y;psi", rows), ROAD, CAR))
                .hasMessageContaining("the track's way");
        assertThatThrownBy(() -> RaceLines.read(surveys.folder().resolve("line.csv"), Tracks.load("ims"), CAR))
                .hasMessageContaining("off the track");
    }

    @Test
    void aTeamsLineMayBeGivenBesideAReference() {
        var circle = FormulaCurve.circle(100);
        var track = surveys.track(FormulaCurve.HEADER, circle.rows(200, ",6,6"));
        var normals = surveys.write(
                "a.csv",
                "x_ref_m,y_ref_m,x_normvec_m,y_normvec_m,alpha_m",
                FormulaCurve.rows(
                        200, u -> circle.point(u) + "," + FormulaCurve.circle(1).point(u) + ",3"));
        var offsets = surveys.write("b.csv", "s_m,d_m", FormulaCurve.rows(200, u -> u * track.length() + ",-3"));
        assertThat(RaceLines.read(normals, track, CAR).offset(40)).isCloseTo(-3, within(0.02));
        assertThat(RaceLines.read(offsets, track, CAR).offset(40)).isCloseTo(-3, within(0.02));
    }

    @Test
    void givenSpeedsSetTheLapTime() {
        double[] speeds = new double[100];
        Arrays.fill(speeds, 40);
        assertThat(RaceLines.through(Tracks.load("ims"), new double[1000], speeds)
                        .lapTime())
                .isCloseTo(4023.36 / 40, within(0.01));
    }

    @Test
    void aComputedLineReadsBackAsTheSameLine(@TempDir Path files) {
        var road = Tracks.load("road");
        var line = RaceLines.minimumCurvature(road, Surveys.CAR, RaceLines.DEFAULT_MARGIN);
        var fine = IntStream.rangeClosed(0, 40_000)
                .mapToObj(i -> road.toWorld(i * road.length() / 40_000, line.offset(i * road.length() / 40_000)))
                .toList();
        var curve = new ClosedPolygon(fine.subList(0, 40_000));
        int count = (int) curve.length();
        var rows = IntStream.range(0, count)
                .mapToObj(i -> {
                    double s = curve.between(i * curve.length() / count, corner -> corner * road.length() / 40_000);
                    var point = road.toWorld(s, line.offset(s));
                    return String.format(Locale.ROOT, "%.7f,%.7f", point.x(), point.y());
                })
                .toList();
        var again = RaceLines.read(new Surveys(files).write("line.csv", "x_m,y_m", rows), road, Surveys.CAR);
        assertThat(Surveys.largest(road, s -> again.offset(s) - line.offset(s))).isLessThan(0.001);
        assertThat(Surveys.largest(road, again::curvature))
                .isCloseTo(Surveys.largest(road, line::curvature), withinPercentage(1));
    }
}
