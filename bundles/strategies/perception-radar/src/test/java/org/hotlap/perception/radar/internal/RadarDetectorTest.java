package org.hotlap.perception.radar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** Echoes in a turn of Las Vegas, banked by 20°. */
class RadarDetectorTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("lvms");
    private static final Setup SETUP = new Setup(
            TRACK, RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN), CAR, List.of(), 1, Display.NONE);
    private static final Sensor FRONT = new Sensor("front", Sensor.Kind.RADAR, new Pose(2, 0, 0.4, 0, 0, 0), 0.05);
    private static final Sensor LEFT = new Sensor("left", Sensor.Kind.RADAR, new Pose(0, 0.7, 0.4, 0, 0, 1.9), 0.05);
    private static final double TURN = IntStream.range(0, 1000)
                    .filter(s -> TRACK.banking(s) > 0.34)
                    .findFirst()
                    .orElseThrow()
            + 30;
    private static final Pose OWN = place(0, 0);

    private static Pose place(double ahead, double d) {
        return TRACK.poseAt(TURN + ahead, d, TRACK.heading(TURN + ahead));
    }

    /** What the detector makes of an echo from a point of something on the road, with a speed along the beam. */
    private static List<Detection> detect(Sensor radar, Pose thing, double forward, double left, double speed) {
        var world = thing.transform().toOuter(new Vector(forward, left, 0.5));
        var seen = radar.mount().transform().toInner(OWN.transform().toInner(world));
        double range = Math.hypot(Math.hypot(seen.x(), seen.y()), seen.z());
        double azimuth = Math.atan2(seen.y(), seen.x());
        var velocity = new Vector(speed * Math.cos(azimuth), speed * Math.sin(azimuth), 0);
        var flat = new Vector(range * Math.cos(azimuth), range * Math.sin(azimuth), 0);
        var echo = Detection.of("echo", 1, flat, Covariance.along(azimuth, 0.25, 0.007 * range))
                .withMotion(
                        new Detection.Motion(velocity, Covariance.along(azimuth, 0.15, 100), OptionalDouble.empty()));
        var frame = new Frame(new ObjectList(radar, 0, List.of(echo)), new CarState(0, OWN, 60, 0, 0, 0, 0, 0));
        return new RadarStrategy().create(SETUP, Settings.DEFAULTS).detect(frame);
    }

    private static double miss(Detection found, Pose car) {
        return OWN.transform()
                .toOuter(found.centre())
                .planDistance(car.transform().toOuter(new Vector(0, 0, 0.5)));
    }

    @Test
    void aCarFarUpTheBankingIsPutOnTheRoad() {
        var car = place(110, -2);
        var found = detect(FRONT, car, -CAR.body().length() / 2, 0.55, 60);
        assertThat(found).singleElement().extracting(Detection::label).isEqualTo(Detection.CAR);
        assertThat(miss(found.get(0), car)).isLessThan(0.4);
        var velocity = OWN.transform()
                .directionToOuter(found.get(0).motion().orElseThrow().velocity());
        assertThat(Math.hypot(velocity.x(), velocity.y())).isCloseTo(60, within(0.01));
        assertThat(velocity.z()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aCarAlongsideIsHalfAWidthBehindItsEcho() {
        var car = place(0, 4);
        assertThat(miss(detect(LEFT, car, 0, -CAR.body().width() / 2, 0).get(0), car))
                .isLessThan(0.15);
    }

    @Test
    void aPostAtTheEdgeIsDroppedAndAParkedCarIsNot() {
        assertThat(detect(FRONT, place(60, -TRACK.rightWidth(TURN + 60) + 0.5), 0, 0, 0))
                .isEmpty();
        assertThat(detect(FRONT, place(60, 0), 0, 0, 0)).hasSize(1);
    }

    @Test
    void aMovingCarAtTheEdgeIsKept() {
        assertThat(detect(FRONT, place(60, -TRACK.rightWidth(TURN + 60) + 0.5), 0, 0, 50))
                .hasSize(1);
    }

    @Test
    void anEchoThatIsNoNumberIsDropped() {
        assertThat(detect(FRONT, place(60, 0), Double.NaN, 0, 50)).isEmpty();
    }
}
