package org.hotlap.driver;

import java.util.ArrayList;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.Planner;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;
import org.hotlap.car.SpeedProfile;

/** Plans along the race line, at a part of the grip and under the speed limit. It sees no traffic. */
final class LineFollower implements Planner {
    private static final double STEP = 4;
    private static final int POINTS = 110;

    private final Setup setup;
    private final Envelope envelope;
    private final double gripUse;
    private double[] cornering = {};
    private double corneringGrip;

    LineFollower(Setup setup, double gripUse) {
        this.setup = setup;
        this.gripUse = gripUse;
        envelope = new Envelope(setup.car());
    }

    @Override
    public Plan plan(Situation now) {
        var track = setup.track();
        var line = setup.line();
        var limits = envelope.withGrip(gripUse * now.grip());
        // Braking may use more, so that a car which is a little late catches up.
        var urgent = envelope.withGrip(now.grip());
        double start = track.toRoad(now.car().pose()).s();
        double speed = now.car().speed();
        double time = now.car().time();
        var path = new ArrayList<Waypoint>();
        for (int i = 0; i < POINTS && time < now.car().time() + 4; i++) {
            double s = start + i * STEP;
            var at = track.toWorld(s, line.offset(s));
            double step = at.planDistance(track.toWorld(s + STEP, line.offset(s + STEP)));
            double bend = line.curvature(s);
            double wanted = Math.min(ceiling(s + STEP, now.grip()), now.orders().speedLimit());
            double acceleration = Maths.clamp(
                    (wanted * wanted - speed * speed) / (2 * step),
                    -Math.max(
                            2,
                            (wanted < now.orders().speedLimit() ? urgent : limits)
                                    .braking(speed, bend, track.banking(s), track.slope(s))),
                    limits.acceleration(speed, bend, track.banking(s), track.slope(s)));
            path.add(new Waypoint(time, at.x(), at.y(), line.heading(s), bend, speed, acceleration));
            double next = Math.sqrt(Math.max(0, speed * speed + 2 * step * acceleration));
            time += step / Math.max(1.1, (speed + next) / 2);
            speed = next;
        }
        return new Plan(path);
    }

    private double ceiling(double s, double grip) {
        var track = setup.track();
        int n = (int) (track.length() / STEP);
        double step = track.length() / n;
        if (Math.abs(grip - corneringGrip) > 0.01) {
            corneringGrip = grip;
            Function<DoubleUnaryOperator, double[]> along = f -> IntStream.range(0, n)
                    .mapToDouble(i -> f.applyAsDouble(i * step))
                    .toArray();
            cornering = SpeedProfile.ofLap(
                            envelope.withGrip(gripUse * grip),
                            along.apply(at -> step),
                            along.apply(setup.line()::curvature),
                            along.apply(track::banking),
                            along.apply(track::slope))
                    .speeds();
        }
        double at = track.wrap(s) / step;
        int i = (int) at % n;
        return cornering[i] + (at - (int) at) * (cornering[(i + 1) % n] - cornering[i]);
    }
}
