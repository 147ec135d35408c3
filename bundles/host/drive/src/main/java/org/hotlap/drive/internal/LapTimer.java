package org.hotlap.drive.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hotlap.api.road.Track;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.sim.stewards.Standing;

/** Times a car's laps by where its own localizer puts it. */
final class LapTimer {
    private final Track track;
    private final List<Double> times = new ArrayList<>();
    private double s = Double.NaN;
    private double distance = Double.NEGATIVE_INFINITY;
    private double crossedAt = Double.NaN;
    private int crossings;
    private double topSpeed;

    LapTimer(Track track) {
        this.track = track;
    }

    void follow(DriverSnapshot now) {
        double speed = now.car().speed();
        distance = Double.isNaN(s)
                ? track.wrap(now.place().s()) - track.length()
                : distance + track.ahead(s, now.place().s());
        s = now.place().s();
        topSpeed = Math.max(topSpeed, speed);
        double pastLine = distance - crossings * track.length();
        if (pastLine >= 0) {
            double time = now.car().time() - pastLine / Math.max(speed, 1);
            if (crossings++ > 0) {
                times.add(Math.rint(1000 * (time - crossedAt)) / 1000);
            }
            crossedAt = time;
        }
    }

    /** In metres from the beginning of the first lap. */
    double distance() {
        return distance;
    }

    /** No steward sees a real car, so it has no contacts, excursions, overtakes or penalties. */
    Standing standing(String name) {
        return new Standing(
                name,
                1,
                Standing.Status.RUNNING,
                List.copyOf(times),
                0,
                0,
                0,
                0,
                topSpeed,
                Double.isNaN(s) ? 0 : distance,
                OptionalDouble.empty(),
                0);
    }
}
