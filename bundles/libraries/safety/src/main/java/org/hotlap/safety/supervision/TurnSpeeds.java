package org.hotlap.safety.supervision;

import java.util.Arrays;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Shared;

/** By place, the speed that a careful car on the race line slows to for the turns. Above it, a car may brake in full. */
final class TurnSpeeds {
    /** The part of the car file's grip that a careful car uses. */
    private static final double CAREFUL = 0.85;
    /** A turn is tighter than the place where a car is if it has less than this part of the speed. */
    private static final double TIGHTER = 0.95;
    /** In metres. */
    private static final double SPACING = 5;

    private static final Shared<Key, TurnSpeeds> ALL = new Shared<>(TurnSpeeds::new);

    private record Key(Track track, Line line, Car car) {}

    private final double step;
    private final double[] speed;
    private final double[] curvature;
    private final double[] banking;
    private final double[] stretch;

    private TurnSpeeds(Key key) {
        var limits = GripLimits.of(key.car);
        int cells = (int) Math.ceil(key.track.length() / SPACING);
        step = key.track.length() / cells;
        speed = new double[cells];
        curvature = new double[cells];
        banking = new double[cells];
        stretch = new double[cells];
        Arrays.setAll(
                stretch,
                i -> Math.hypot(
                        1 - key.track.curvature(i * step) * key.line.offset(i * step),
                        key.line.offset(i * step + 0.5) - key.line.offset(i * step - 0.5)));
        Arrays.setAll(curvature, i -> key.line.curvature(i * step));
        Arrays.setAll(banking, i -> key.track.banking(i * step));
        // The second lap carries the braking for the first turn back over the line.
        double after = Double.POSITIVE_INFINITY;
        for (int k = 2 * cells - 1; k >= 0; k--) {
            int i = k % cells;
            after = limits.speedBefore(after, step, curvature[i], banking[i], CAREFUL, 1);
            speed[i] = after;
        }
    }

    static TurnSpeeds of(Setup setup) {
        return ALL.of(new Key(setup.track(), setup.line(), setup.car()));
    }

    int cell(double s) {
        return Math.floorMod((int) Math.rint(s / step), speed.length);
    }

    double speed(int cell) {
        return speed[cell];
    }

    double curvature(int cell) {
        return curvature[cell];
    }

    double banking(int cell) {
        return banking[cell];
    }

    /** Metres of the race line for each metre of s. */
    double stretch(double s) {
        return stretch[cell(s)];
    }

    /** The braking in m/s² that a car with a part of the careful pace needs for any tighter turn within a distance. */
    double brakingNeeded(double s, double carSpeed, double pace, double distance) {
        double most = 0;
        for (double ahead = 2 * step; ahead <= distance; ahead += 2 * step) {
            double there = speed[cell(s + ahead)];
            if (there < TIGHTER * speed[cell(s)]) {
                most = Math.max(most, (carSpeed * carSpeed - pace * pace * there * there) / (2 * ahead));
            }
        }
        return most;
    }

    /** The least speed from a place and for so many metres on. */
    double slowest(double s, double distance) {
        double slowest = Double.POSITIVE_INFINITY;
        for (double ahead = 0; ahead <= distance; ahead += 2 * step) {
            slowest = Math.min(slowest, speed[cell(s + ahead)]);
        }
        return slowest;
    }
}
