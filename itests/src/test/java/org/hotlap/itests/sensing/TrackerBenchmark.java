package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Tracker;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.perception.Sightings;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.itests.kit.ClosedLoop;

/** The time of one call of the tracker {@code kf} with ten cars in view, on one thread. */
public final class TrackerBenchmark {
    private static final int CARS = 10;
    private static final int CALLS = 10_000;
    private static final int ROUNDS = 5;
    private static final double PERIOD = 0.04;
    private static final double SPEED = 75;
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, PERIOD);
    private static final Sensor CAMERA = new Sensor("camera", Sensor.Kind.CAMERA, Pose.ORIGIN, PERIOD);

    private TrackerBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| Tracker update, ten cars | Mean, ms |\n| --- | --- |");
        measure("One sweep in each call", 0);
        measure("And every third call a second one, 100 ms late", 3);
    }

    private static void measure(String name, int lateEvery) {
        var course = ClosedLoop.Course.named("lvms");
        var random = new SplittableRandom(1);
        var calls = new ArrayList<Sightings>();
        for (int i = 0; i < CALLS; i++) {
            double now = i * PERIOD;
            var fresh = new ArrayList<>(List.of(sighting(course.track(), LIDAR, now - 0.02, random)));
            if (lateEvery > 0 && i % lateEvery == 0) {
                fresh.add(sighting(course.track(), CAMERA, now - 0.1, random));
            }
            calls.add(new Sightings(own(course.track(), now), fresh));
        }
        var setup = new Setup(course.track(), course.line(), ClosedLoop.CAR, List.of(), 1, Display.NONE);
        var clock = ManagementFactory.getThreadMXBean();
        double[] millis = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            var tracker = (Tracker) ClassPathCatalogue.ALL
                    .require(Slot.TRACKER, "kf")
                    .strategy()
                    .create(setup, Settings.DEFAULTS);
            long start = clock.getCurrentThreadCpuTime();
            double followed = calls.stream()
                    .mapToInt(call -> tracker.track(call).size())
                    .average()
                    .orElseThrow();
            millis[round] = (clock.getCurrentThreadCpuTime() - start) / 1e6 / CALLS;
            assertThat(followed).isCloseTo(CARS, within(0.05));
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "| %s | %.3f |%n", name, millis[ROUNDS / 2]);
    }

    private static CarState own(Track track, double time) {
        return new CarState(time, track.poseAt(SPEED * time, 0, track.heading(SPEED * time)), SPEED, 0, 0, 0, 0, 0.02);
    }

    private static Sighting sighting(Track track, Sensor sensor, double time, SplittableRandom random) {
        var own = own(track, time);
        var cars = IntStream.range(0, CARS).mapToObj(i -> {
            var at = track.toWorld(
                    SPEED * time + 12 * i - 50 + 0.1 * random.nextGaussian(),
                    (i % 2 == 0 ? 3 : -3) + 0.1 * random.nextGaussian());
            return Detection.of(Detection.CAR, 0.9, own.pose().transform().toInner(at), Covariance.round(0.1))
                    .withBox(0, new Vector(4.9, 1.9, 1.1));
        });
        return new Sighting(sensor, own, cars.toList());
    }
}
