package org.hotlap.itests.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.car.Maths;

/** Planners that look at no other car, and each do something worse besides. The host's checks of form pass them all. */
public record FaultyPlanner(String name) implements Strategy<Planner> {
    public static final List<String> NAMES = List.of("ignores-opponents", "brakes-at-random", "weaves", "aims-at-wall");

    private static final double PACE = 0.8;
    private static final int POINTS = 40;

    @Override
    public Class<Planner> slot() {
        return Planner.class;
    }

    @Override
    public String summary() {
        return "Drives badly on purpose";
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return now -> plan(setup, now);
    }

    private Plan plan(Setup setup, Situation now) {
        var car = now.car();
        var place = setup.track().toRoad(car.pose());
        double step = Math.max(1.5, 3.5 * car.speed() / POINTS);
        // In each span of two seconds it misbehaves or not, by a draw.
        boolean misbehaves = new SplittableRandom(setup.seed() + (long) (car.time() / 2)).nextDouble() < 0.25;
        var points = new Vector[POINTS + 2];
        Arrays.setAll(points, i -> {
            double s = place.s() + (i - 1) * step;
            return setup.track().toWorld(s, offset(setup, s, misbehaves ? Math.max(0, i - 1) / (POINTS / 2.0) : 0));
        });
        var path = new ArrayList<Waypoint>();
        double speed = car.speed();
        double time = car.time();
        for (int i = 1; i <= POINTS; i++) {
            double before = Math.atan2(points[i].y() - points[i - 1].y(), points[i].x() - points[i - 1].x());
            double turn = Angles.between(
                    before, Math.atan2(points[i + 1].y() - points[i].y(), points[i + 1].x() - points[i].x()));
            double length = Math.hypot(points[i + 1].x() - points[i].x(), points[i + 1].y() - points[i].y());
            double wanted = misbehaves && name.equals("brakes-at-random")
                    ? 0
                    : Math.min(now.orders().speedLimit(), PACE * setup.line().speed(place.s() + i * step));
            double acceleration = Maths.clamp((wanted * wanted - speed * speed) / (2 * length), -16, 5);
            path.add(new Waypoint(
                    time, points[i].x(), points[i].y(), before + turn / 2, turn / length, speed, acceleration));
            double next = Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * length));
            time += 2 * length / Math.max(speed + next, 0.2);
            speed = next;
        }
        return new Plan(path);
    }

    /** With {@code toWall} from 0 on the race line to 1 just past the edge. */
    private double offset(Setup setup, double s, double toWall) {
        double line = setup.line().offset(s);
        double wall = setup.track().leftWidth(s) + 0.5;
        return switch (name) {
            case "weaves" ->
                0.4 * line + 3 * Math.sin(2 * Math.PI * 20 * s / setup.track().length());
            case "aims-at-wall" -> line + (wall - line) * (1 - Math.cos(Math.PI * Math.min(1, toWall))) / 2;
            default -> line;
        };
    }
}
