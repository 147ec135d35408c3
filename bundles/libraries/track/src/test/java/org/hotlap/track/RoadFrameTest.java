package org.hotlap.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadFrameTest {
    @TempDir
    Path folder;

    @Property(seed = "1", tries = 25)
    void worldAndRoadFrameAgreeOnRandomTracks(@ForAll long seed) throws IOException {
        var surveys = new Surveys(Files.createTempDirectory("track"));
        var track = surveys.track(FormulaCurve.HEADER, FormulaCurve.random(seed).rows(600, ",5,7"));
        Files.delete(surveys.folder().resolve("t.csv"));
        Files.delete(surveys.folder());
        var random = new Random(seed);
        for (int i = 0; i < 300; i++) {
            double s = random.nextDouble(-track.length(), 2 * track.length());
            double d = random.nextDouble(-track.rightWidth(s), track.leftWidth(s));
            var world = track.toWorld(s, d);
            var followed = track.toRoad(world.x(), world.y(), s + random.nextDouble(-30, 30));
            for (var place : List.of(followed, track.toRoad(Pose.level(world.x(), world.y(), random.nextDouble(7))))) {
                assertThat(Math.hypot(track.ahead(s, place.s()), place.d() - d)).isLessThan(1e-3);
            }
        }
    }

    @Property(seed = "1", tries = 10)
    void theEdgesStayWhereTheyWereSurveyed(@ForAll long seed) throws IOException {
        var surveys = new Surveys(Files.createTempDirectory("track"));
        var shape = FormulaCurve.random(seed);
        var track = surveys.track(FormulaCurve.HEADER, shape.rows(600, ",5,7"));
        Files.delete(surveys.folder().resolve("t.csv"));
        Files.delete(surveys.folder());
        for (double u = 0; u < 1; u += 0.003) {
            assertThat(Surveys.outside(track, shape.beside(7).pose(u))).isCloseTo(0, within(0.1));
            assertThat(Surveys.outside(track, shape.beside(-5).pose(u))).isCloseTo(0, within(0.1));
        }
    }

    @Test
    void distanceHeadingAndCurvatureAreThoseOfThePoints() {
        var track = new Surveys(folder)
                .track(FormulaCurve.HEADER, FormulaCurve.random(3).rows(600, ",6,6"));
        for (double s = -1; s < track.length() + 1; s += 0.73) {
            var from = track.toWorld(s - 0.05, 0);
            var to = track.toWorld(s + 0.05, 0);
            assertThat(Math.hypot(to.x() - from.x(), to.y() - from.y())).isCloseTo(0.1, within(1e-6));
            assertThat(Angles.between(track.heading(s), Math.atan2(to.y() - from.y(), to.x() - from.x())))
                    .isCloseTo(0, within(1e-5));
            assertThat(Angles.between(track.heading(s - 0.05), track.heading(s + 0.05)) / 0.1)
                    .isCloseTo(track.curvature(s), within(2e-5));
        }
    }

    @Test
    void aCarExactlyOnTheLineOrOnASampleIsNoSpecialCase() {
        var track = Tracks.load("road");
        double knot = track.length() / Math.ceil(track.length());
        for (double s :
                new double[] {0, -0.0, -1e-300, knot, 450 * knot, track.length(), Math.nextDown(track.length())}) {
            var pose = track.poseAt(s, 0, track.heading(s));
            assertThat(track.ahead(s, track.toRoad(pose).s())).isCloseTo(0, within(1e-6));
            assertThat(track.toRoad(pose).s()).isGreaterThanOrEqualTo(0).isLessThan(track.length());
            assertThat(track.toRoad(pose).d()).isCloseTo(0, within(1e-9));
            assertThat(track.curvature(s)).isCloseTo(track.curvature(s - 1e-6), within(1e-8));
            assertThat(pose.x()).isCloseTo(track.toWorld(s - 1e-6, 0).x(), within(2e-6));
        }
    }

    @Test
    void aCarJustPastTheStartLineIsAheadOfOneJustBeforeIt() {
        var shape = FormulaCurve.circle(4000 / (2 * Math.PI));
        var track = new Surveys(folder).track(FormulaCurve.HEADER, shape.rows(800, ",6,6"));
        var ours = track.toRoad(shape.pose(3995 / 4000.0));
        assertThat(ours.s()).isCloseTo(3995, within(0.05));
        assertThat(track.ahead(ours.s(), track.toRoad(shape.pose(5 / 4000.0)).s()))
                .isCloseTo(10, within(1e-3));
    }

    @Test
    void atACrossingTheYawPicksTheRoad() {
        var shape = FormulaCurve.eight();
        var track = new Surveys(folder).track(FormulaCurve.HEADER, shape.rows(400, ",6,6"));
        assertThat(track.toRoad(shape.beside(2).pose(0.25)).s()).isCloseTo(track.length() / 4, within(0.5));
        assertThat(track.toRoad(shape.beside(2).pose(0.75)).s()).isCloseTo(3 * track.length() / 4, within(0.5));
        assertThat(Surveys.largest(track, s -> track.leftWidth(s) + track.rightWidth(s) - 12))
                .isLessThan(0.1);
    }

    @Test
    void aPointFarFromTheRoadFindsTheNearestStretch() {
        var track = new Surveys(folder)
                .track(FormulaCurve.HEADER, FormulaCurve.circle(200).rows(250, ",6,6"));
        var place = track.toRoad(Pose.level(0, 900, 0));
        assertThat(place.s()).isCloseTo(track.length() / 4, within(0.1));
        assertThat(place.d()).isCloseTo(-700, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"ims,4023.4,9.2", "lvms,2414.0,20", "texas,2414.0,24"})
    void anOvalHasItsPublishedLengthAndBanking(String name, double length, double banking) {
        var track = Tracks.load(name);
        assertThat(track.length()).isCloseTo(length, within(0.1));
        assertThat(Math.toDegrees(Surveys.largest(track, track::banking))).isCloseTo(banking, within(0.01));
        assertThat(Surveys.largest(track, s -> track.curvature(s + 1) - track.curvature(s)))
                .isLessThan(1e-4);
        assertThat(track.toWorld(700, -5).z())
                .isGreaterThan(track.toWorld(700, 5).z());
    }

    @Test
    void indianapolisTurnsOnItsPublishedRadius() {
        assertThat(1 / Tracks.load("IMS").curvature(700)).isCloseTo(256.1, within(0.1));
    }

    @Test
    void theRoadCourseClimbsAndComesBackDownEitherWayRound() {
        var track = Tracks.load("road");
        var reversed = new Surveys(folder).load("road", "reverse", "true").track();
        assertThat(Surveys.largest(track, s -> track.toWorld(s, 0).z())).isCloseTo(14, within(0.1));
        assertThat(Surveys.largest(track, track::slope)).isBetween(0.02, 0.05);
        assertThat(Surveys.largest(track, s -> track.slope(s) + reversed.slope(-s)))
                .isLessThan(1e-4);
        assertThat(Surveys.largest(track, s -> track.curvature(s) + reversed.curvature(-s)))
                .isLessThan(2e-4);
    }
}
