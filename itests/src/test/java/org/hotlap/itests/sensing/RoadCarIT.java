package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.car.CarFile;
import org.hotlap.localizer.ekf.internal.EkfStrategy;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** The EKF, with its default settings, on a real road car's phone-grade sensors. */
class RoadCarIT {
    /** The filter gets this long to settle, in seconds. */
    private static final double SETTLING = 5;

    /** One way of saying where the car is. */
    private static final class Answers {
        private final List<Vector> misses = new ArrayList<>();
        private final Spread position = new Spread();
        private final Spread velocity = new Spread();

        void add(CommaLog.Reference truth, double x, double y, double vx, double vy) {
            var miss = new Vector(x - truth.position().x(), y - truth.position().y(), 0);
            misses.add(miss);
            position.add(Math.hypot(miss.x(), miss.y()));
            velocity.add(
                    Math.hypot(vx - truth.velocity().x(), vy - truth.velocity().y()));
        }

        /** How much the error changes from one frame to the next: what a controller would feel. */
        double jitter() {
            var steps = new Spread();
            IntStream.range(1, misses.size())
                    .forEach(i -> steps.add(misses.get(i).planDistance(misses.get(i - 1))));
            return steps.rms();
        }

        void print(String name) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.3f | %.2f |%n",
                    name,
                    position.rms(),
                    position.largest(),
                    jitter(),
                    velocity.rms());
        }
    }

    @Test
    void followsTheReferenceMoreCloselyThanTheFixesDo() {
        // The filter takes its first tilt from the track, so the drive starts on a level straight.
        var track = Tracks.load("ims");
        var car = CarFile.load("av21");
        var log = new CommaLog(track.toWorld(0, 0));
        var line = RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN);
        var setup = new Setup(track, line, car, List.of(log.gnss, log.imu, log.wheels), 1, Display.NONE);
        var ekf = new EkfStrategy().create(setup, Settings.DEFAULTS);
        var filtered = new Answers();
        var held = new Answers();
        var carriedOn = new Answers();
        var arrivals = new ArrayDeque<>(log.arrivals);
        Gnss fix = null;
        for (var truth : log.references) {
            var fresh = new ArrayList<Reading>();
            while (!arrivals.isEmpty() && arrivals.getFirst().time() <= truth.time()) {
                fresh.add(arrivals.removeFirst().reading());
            }
            var readings = new Readings(truth.time(), fresh);
            fix = readings.latest(Gnss.class).orElse(fix);
            var located = ekf.locate(readings);
            if (truth.time() > log.references.get(0).time() + SETTLING) {
                var state = located.orElseThrow();
                double course = state.course();
                filtered.add(
                        truth,
                        state.pose().x(),
                        state.pose().y(),
                        state.speed() * Math.cos(course),
                        state.speed() * Math.sin(course));
                var at = fix.position();
                var v = fix.velocity();
                double age = truth.time() - fix.time();
                held.add(truth, at.x(), at.y(), v.x(), v.y());
                carriedOn.add(truth, at.x() + age * v.x(), at.y() + age * v.y(), v.x(), v.y());
            }
        }
        System.out.println("| Source | Position RMS, m | Largest, m | Step between frames, m | Velocity RMS, m/s |");
        filtered.print("EKF");
        held.print("Newest fix");
        carriedOn.print("Newest fix, carried on at its velocity");
        assertThat(filtered.position.rms()).isLessThan(held.position.rms());
        assertThat(filtered.jitter()).isLessThan(carriedOn.jitter());
        assertThat(filtered.velocity.rms()).isLessThan(held.velocity.rms());
    }
}
