package org.hotlap.tracker.kf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Tracker;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.perception.Sightings;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KalmanTrackerTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track OVAL = Tracks.load("lvms");
    private static final Line LINE = RaceLines.minimumCurvature(OVAL, CAR, RaceLines.DEFAULT_MARGIN);
    private static final Vector SIZE = new Vector(4.9, 1.9, 1.1);
    private static final double SWEEP = 0.05;
    private static final double NOISE = 0.12;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Scripted own = Scripted.steady(OVAL, 0, 70, -2);
    private final Scripted ahead = Scripted.steady(OVAL, 30, 72, 1);
    private final Tracker tracker = tracker();

    private static Tracker tracker() {
        return new KalmanStrategy().create(new Setup(OVAL, LINE, CAR, List.of(), 1, Display.NONE), Settings.DEFAULTS);
    }

    private List<Opponent> show(double t, Detection... detections) {
        var car = own.state(t);
        return tracker.track(new Sightings(car, List.of(new Sighting(Scripted.LIDAR, car, List.of(detections)))));
    }

    private Detection see(Scripted other, double t) {
        return other.seenFrom(own.state(t), NOISE, random);
    }

    private static double[] times(double from, double to) {
        return IntStream.range((int) Math.round(from / SWEEP), (int) Math.round(to / SWEEP))
                .mapToDouble(i -> i * SWEEP)
                .toArray();
    }

    @Test
    void followsACarRoundABankedLapFromPositionsAlone() {
        var velocityErrors = new java.util.DoubleSummaryStatistics();
        for (double t : times(0, 34)) {
            var opponents = show(t, see(ahead, t));
            if (t > 1) {
                assertThat(opponents).singleElement().extracting(Opponent::id).isEqualTo(1);
                assertThat(ahead.distance(opponents.get(0), t)).isLessThan(0.45);
                assertThat(opponents.get(0).yawRate()).isCloseTo(ahead.yawRate(t), within(0.1));
                velocityErrors.accept(ahead.velocityError(opponents.get(0), t));
            }
        }
        assertThat(velocityErrors.getAverage()).isLessThan(0.6);
    }

    @Test
    void aYawThatFlipsByHalfATurnFlipsNeitherHeadingNorVelocity() {
        for (double t : times(0, 8)) {
            double yaw = ahead.yaw(t) - own.yaw(t) + (random.nextBoolean() ? Math.PI : 0);
            for (var opponent : show(t, see(ahead, t).withBox(yaw, SIZE))) {
                assertThat(Angles.between(ahead.yaw(t), opponent.yaw())).isCloseTo(0, within(0.08));
                assertThat(ahead.velocityError(opponent, t)).isLessThan(6);
            }
        }
        assertThat(show(8)).hasSize(1);
    }

    /** The late detection falls in the car's first sweeps, where it changes its birth, or long after. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20})
    void aDetectionThatIs150MsLateGivesTheSameEstimateAsInOrder(int late) {
        var sightings = IntStream.range(0, late + 4)
                .mapToObj(i -> new Sighting(
                        i == late ? Scripted.CAMERA : Scripted.LIDAR,
                        own.state(i * SWEEP),
                        List.of(see(ahead, i * SWEEP))))
                .toList();
        var shuffled = new ArrayList<>(sightings);
        shuffled.add(late + 2, shuffled.remove(late));
        var inOrder = tracker();
        for (int i = 0; i < sightings.size(); i++) {
            var now = own.state((i + 1) * SWEEP);
            var expected = inOrder.track(new Sightings(now, List.of(sightings.get(i))));
            var actual = tracker.track(new Sightings(now, List.of(shuffled.get(i))));
            if (i >= late + 2) {
                assertThat(actual).hasSize(1).isEqualTo(expected);
            }
        }
    }

    @Test
    void aCarKeepsItsNumberWhenALateDetectionPrecedesItsBirth() {
        var first = new Sighting(Scripted.CAMERA, own.state(0), List.of(see(ahead, 0)));
        DoubleStream.of(times(SWEEP, 0.25)).forEach(t -> show(t, see(ahead, t)));
        int id = show(0.25).get(0).id();
        assertThat(tracker.track(new Sightings(own.state(0.3), List.of(first))))
                .singleElement()
                .extracting(Opponent::id)
                .isEqualTo(id);
    }

    @Test
    void carsThreeMetresApartKeepTheirNumbersThroughMisses() {
        var beside = Scripted.steady(OVAL, 30, 72, -2);
        var numbers = new HashMap<Integer, Scripted>();
        for (double t : times(0, 60)) {
            var seen = Stream.of(ahead, beside)
                    .filter(car -> t < 0.5 || random.nextDouble() > 0.3)
                    .map(car -> car.seenFrom(own.state(t), 0.3, random));
            for (var opponent : show(t, seen.toArray(Detection[]::new))) {
                var nearest = ahead.distance(opponent, t) < beside.distance(opponent, t) ? ahead : beside;
                assertThat(numbers.computeIfAbsent(opponent.id(), id -> nearest))
                        .isSameAs(nearest);
            }
        }
        assertThat(numbers).hasSize(2);
    }

    @Test
    void hardBrakingShowsWithinHalfASecond() {
        var braking = new Scripted(OVAL, t -> 40 + 70 * t - 10 * Math.pow(Math.max(0, t - 2), 2), 0);
        for (double t : times(0, 4)) {
            var opponents = show(t, see(braking, t));
            if (t >= 2.5) {
                assertThat(opponents).singleElement().extracting(Opponent::id).isEqualTo(1);
                assertThat(opponents.get(0).acceleration()).isBetween(-32.0, -10.0);
                assertThat(braking.velocityError(opponents.get(0), t)).isLessThan(2.5);
            }
        }
    }

    @Test
    void aCarAlongsideIsHeldThroughATurnWhileNothingSeesIt() {
        var alongside = Scripted.steady(OVAL, 2, 70, 1.5);
        DoubleStream.of(times(0, 7)).forEach(t -> show(t, see(alongside, t)));
        assertThat(Math.abs(alongside.yawRate(8))).isGreaterThan(0.2);
        for (double t : times(7, 9)) {
            var held = show(t);
            assertThat(held).hasSize(1);
            assertThat(alongside.distance(held.get(0), t)).isLessThan(2.5);
        }
        assertThat(show(9, see(alongside, 9)))
                .singleElement()
                .extracting(Opponent::id)
                .isEqualTo(1);
    }

    @Test
    void afterOneGhostTheNextAreNotReportedAndARealCarStillIs() {
        var reported = new ArrayList<Double>();
        for (double t : times(0, 6)) {
            int second = (int) (t + 1e-6);
            var ghost = Scripted.steady(OVAL, 40 + 50 * second, 20, second % 2 == 0 ? 3 : -3);
            var opponents = t > 4.99 ? show(t, see(ahead, t)) : t - second < 0.32 ? show(t, see(ghost, t)) : show(t);
            if (!opponents.isEmpty()) {
                reported.add(t);
            }
        }
        assertThat(reported)
                .anyMatch(t -> t < 0.5)
                .noneMatch(t -> t > 0.7 && t < 5.5)
                .anyMatch(t -> t > 5.5 && t < 5.7);
    }

    @Test
    void aCarThatIsNoLongerSeenDies() {
        DoubleStream.of(times(0, 3)).forEach(t -> show(t, see(ahead, t)));
        assertThat(show(4)).hasSize(1);
        assertThat(show(4.6)).isEmpty();
    }

    @Test
    void aParkedCarIsAtRestAndPointsAsItIsSeen() {
        var parked = Scripted.steady(OVAL, 150, 0, 2);
        double yaw = parked.yaw(0) + 1;
        for (double t : times(0, 2)) {
            var opponents = show(t, see(parked, t).withBox(yaw - own.yaw(t), SIZE));
            if (t > 0.6) {
                assertThat(opponents.get(0).speed()).isZero();
                assertThat(Angles.between(yaw, opponents.get(0).yaw())).isCloseTo(0, within(0.05));
            }
        }
    }

    @Test
    void whatIsUnsureOffTheTrackNoCarOrNoNumberIsNeverReported() {
        var inTheStands = Scripted.steady(OVAL, 30, 70, -OVAL.rightWidth(30) - 3);
        for (double t : times(0, 1)) {
            var real = see(ahead, t);
            assertThat(show(
                            t,
                            see(inTheStands, t),
                            Detection.of(Detection.CAR, 0.1, real.centre(), real.covariance()),
                            Detection.of("person", 1, real.centre(), real.covariance()),
                            Detection.of(Detection.CAR, 1, new Vector(Double.NaN, 0, 0), real.covariance()),
                            Detection.of(Detection.CAR, 1, real.centre(), new Covariance(1, 5, 1))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5, 90, 1", "1.5, 0, 0", "0.5, 0, 1", "3, 90, 0"})
    void aCarAtRestBesideTheTrackIsReportedIfItReachesOntoIt(double pastEdge, double degrees, int reported) {
        var parked = Scripted.steady(OVAL, 120, 0, -OVAL.rightWidth(120) - pastEdge);
        List<Opponent> opponents = List.of();
        for (double t : times(0, 1)) {
            double yaw = parked.yaw(t) + Math.toRadians(degrees) - own.yaw(t);
            opponents = show(t, see(parked, t).withBox(yaw, SIZE));
        }

        assertThat(opponents).hasSize(reported);
    }

    @Test
    void aVagueSensorNeitherDoublesNorSpoilsACarThatASharpOneSees() {
        for (double t : times(0, 10)) {
            var car = own.state(t);
            var sharp = new Sighting(Scripted.LIDAR, car, List.of(see(ahead, t)));
            var vague = new Sighting(Scripted.CAMERA, car, List.of(ahead.seenFrom(car, 2.5, random)));
            var opponents = tracker.track(new Sightings(car, List.of(vague, sharp)));
            if (t > 0.5) {
                assertThat(opponents).hasSize(1);
                assertThat(ahead.distance(opponents.get(0), t)).isLessThan(0.45);
            }
        }
    }
}
