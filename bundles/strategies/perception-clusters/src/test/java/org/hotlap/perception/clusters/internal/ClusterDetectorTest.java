package org.hotlap.perception.clusters.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenes in a turn of Las Vegas, banked by 20°, between the walls beside the track and its pit exit. */
class ClusterDetectorTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("lvms");
    private static final Setup SETUP = new Setup(
            TRACK, RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN), CAR, List.of(), 1, Display.NONE);
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, new Pose(0.5, 0, 0.9, 0, 0, 0.3), 0.05);
    private static final double TURN = IntStream.range(0, 1000)
                    .filter(s -> TRACK.banking(s) > 0.34)
                    .findFirst()
                    .orElseThrow()
            + 30;
    private static final Pose OWN = place(0, 0, 0);

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Vector> points = new ArrayList<>();

    private float intensity = 0.5f;

    private static Pose place(double ahead, double d, double slip) {
        return TRACK.poseAt(TURN + ahead, d, TRACK.heading(TURN + ahead) + slip);
    }

    /** The lines on the ground grow further apart with distance, as a LiDAR's do. */
    private void addRoadAndWalls() {
        for (double range = 3; range < 130; range *= 1.3) {
            for (double s : new double[] {TURN - range, TURN + range}) {
                for (double d = -TRACK.rightWidth(s); d < TRACK.leftWidth(s); d += 0.1) {
                    points.add(TRACK.toWorld(s, d));
                }
            }
        }
        for (double s = TURN - 100; s < TURN + 100; s += 0.2) {
            for (double d : new double[] {TRACK.pavedWidth(s, 1) + 0.1, -TRACK.pavedWidth(s, -1) - 0.1}) {
                var foot = TRACK.toWorld(s, d);
                points.add(new Vector(foot.x(), foot.y(), foot.z() + random.nextDouble(1.2)));
            }
        }
    }

    /** Only the end and the side that face us. */
    private Pose addCar(Pose car) {
        var us = car.transform().toInner(new Vector(OWN.x(), OWN.y(), OWN.z()));
        double length = CAR.body().length() / 2;
        double width = CAR.body().width() / 2;
        for (int i = 0; i < 60; i++) {
            double z = random.nextDouble(0.2, 0.9);
            if (Math.abs(us.x()) > length) {
                points.add(car.transform()
                        .toOuter(new Vector(Math.copySign(length, us.x()), random.nextDouble(-width, width), z)));
            }
            if (Math.abs(us.y()) > width) {
                points.add(car.transform()
                        .toOuter(new Vector(random.nextDouble(-length, length), Math.copySign(width, us.y()), z)));
            }
        }
        return car;
    }

    private float[] cloud() {
        float[] cloud = new float[points.size() * Cloud.STRIDE];
        for (int i = 0; i < points.size(); i++) {
            var point = LIDAR.mount().transform().toInner(OWN.transform().toInner(points.get(i)));
            cloud[Cloud.STRIDE * i] = (float) (point.x() + 0.02 * random.nextGaussian());
            cloud[Cloud.STRIDE * i + 1] = (float) (point.y() + 0.02 * random.nextGaussian());
            cloud[Cloud.STRIDE * i + 2] = (float) point.z();
            cloud[Cloud.STRIDE * i + 3] = intensity;
        }
        return cloud;
    }

    private static List<Detection> detect(float[] cloud, Pose believed, double positionError) {
        var state = new CarState(0, believed, 60, 0, 0, 0, 0, positionError);
        return new ClustersStrategy()
                .create(SETUP, Settings.DEFAULTS)
                .detect(new Frame(new Cloud(LIDAR, 0, cloud), state));
    }

    private static void assertFound(List<Detection> found, double tolerance, Pose... cars) {
        assertThat(found).hasSize(cars.length);
        for (var car : cars) {
            var centre = car.transform().toOuter(new Vector(0, 0, 0.57));
            assertThat(found)
                    .anyMatch(one -> OWN.transform().toOuter(one.centre()).planDistance(centre) < tolerance);
        }
    }

    @Test
    void bankedRoadAndWallsAreNoCars() {
        addRoadAndWalls();
        assertThat(detect(cloud(), OWN, 0)).isEmpty();
    }

    @Test
    void findsCarsAheadBehindAlongsideAndAMetreApart() {
        addRoadAndWalls();
        Pose[] cars = Stream.of(
                        place(90, 0, 0), place(-35, -3, 0), place(1, 3.5, 0), place(30, -1.5, 0), place(30, 1.5, 0))
                .map(this::addCar)
                .toArray(Pose[]::new);
        assertFound(detect(cloud(), OWN, 0), 0.4, cars);
    }

    /** Five lines of beams 0.2° apart, which come back faintly from about 40 m. */
    @ParameterizedTest
    @CsvSource({"0, 1, 1", "2.5, 0.4, 0"})
    void aDarkSurfaceIsACarAndDustOfItsSizeIsNone(double depth, double opacity, int cars) {
        addRoadAndWalls();
        intensity = 0.1f;
        var target = place(40, 0, 0).transform();
        for (double z = 0.3; z < 1.1; z += 0.18) {
            for (double y = -0.9; y < 0.9; y += 40 * Math.toRadians(0.2)) {
                if (random.nextDouble() < opacity) {
                    points.add(target.toOuter(new Vector(depth * random.nextDouble(), y, z)));
                }
            }
        }

        assertThat(detect(cloud(), OWN, 0)).hasSize(cars);
    }

    @Test
    void findsACarThatStandsAcrossTheRoad() {
        addRoadAndWalls();
        var spun = addCar(place(25, 1, 1));
        var found = detect(cloud(), OWN, 0);
        assertFound(found, 0.5, spun);
        assertThat(Math.sin(OWN.yaw() + found.get(0).yaw().orElseThrow() - spun.yaw()))
                .isCloseTo(0, within(0.15));
    }

    @Test
    void theClothTakesUpAnErrorOfTheCarsPitch() {
        addRoadAndWalls();
        addCar(place(60, 0, 0));
        var nodding = new Pose(OWN.x(), OWN.y(), OWN.z(), OWN.roll(), OWN.pitch() - Math.toRadians(0.4), OWN.yaw());
        assertThat(detect(cloud(), nodding, 0))
                .singleElement()
                .matches(car -> car.centre().x() > 55);
    }

    @Test
    void withoutAKnownPositionItNeedsNoMap() {
        for (int i = 0; i < 20_000; i++) {
            double x = random.nextDouble(-30, 30);
            points.add(OWN.transform().toOuter(new Vector(x, random.nextDouble(-20, 20), -1 + 0.01 * x)));
        }
        for (int i = 0; i < 100; i++) {
            points.add(
                    OWN.transform().toOuter(new Vector(15, random.nextDouble(-0.9, 0.9), random.nextDouble(-0.6, 0))));
        }
        assertThat(detect(cloud(), Pose.ORIGIN, 1000))
                .singleElement()
                .satisfies(car ->
                        assertThat(car.centre().x()).isCloseTo(15 + CAR.body().length() / 2, within(0.2)));
    }

    @Test
    void anEmptyCloudHasNoCarsAndPointsThatAreNoNumbersAreIgnored() {
        assertThat(detect(new float[0], OWN, 0)).isEmpty();
        addRoadAndWalls();
        var car = addCar(place(20, 0, 0));
        float[] cloud = cloud();
        for (int i = 0; i < cloud.length; i += 37) {
            cloud[i] = i % 2 == 0 ? Float.NaN : Float.POSITIVE_INFINITY;
        }
        assertFound(detect(cloud, OWN, 0), 0.4, car);
    }
}
