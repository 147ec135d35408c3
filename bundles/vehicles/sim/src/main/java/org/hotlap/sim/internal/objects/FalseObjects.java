package org.hotlap.sim.internal.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.View;

/** Cars that are not there: each appears on the road nearby, at any speed up to a little over ours, and soon vanishes. */
final class FalseObjects {
    /** How many appear each second while the fault lasts, and how long they stay on average, in seconds. */
    private static final double FAULT_RATE = 3;

    private static final double FAULT_LIFE = 0.12;
    /** Where they appear, in metres along the road from our car. */
    private static final double BEHIND = 40;

    private static final double AHEAD = 120;
    private static final double FASTEST = 1.1;

    /** Its number is far above that of any real car. */
    record Ghost(int id, GroundTruth truth) {}

    private record GhostPath(int id, double s, double d, double speed, double from, double until) {}

    private final double period;
    private final double perList;
    private final SplittableRandom random;
    private final List<GhostPath> paths = new ArrayList<>();
    private int nextId = 1000;

    /** For lists that come every {@code period} seconds, each with {@code perList} ghosts of its own on average. */
    FalseObjects(double period, double perList, SplittableRandom random) {
        this.period = period;
        this.perList = perList;
        this.random = random;
    }

    List<Ghost> next(View view) {
        paths.removeIf(path -> path.until() < view.time());
        spawn(view, perList, 0);
        if (view.faults().contains(Fault.GHOST_DETECTIONS)) {
            spawn(view, FAULT_RATE * period, FAULT_LIFE);
        }
        return paths.stream().map(path -> ghost(path, view)).toList();
    }

    /** Adds a number from the Poisson distribution. */
    private void spawn(View view, double mean, double life) {
        var track = view.track();
        for (double waited = mean > 0 ? random.nextExponential() : 0;
                waited < mean;
                waited += random.nextExponential()) {
            double s = view.own().place().s() + random.nextDouble(-BEHIND, AHEAD);
            double d = random.nextDouble(-track.rightWidth(s), track.leftWidth(s));
            double speed = random.nextDouble(FASTEST) * view.own().state().speed();
            paths.add(new GhostPath(nextId++, s, d, speed, view.time(), view.time() + life * random.nextExponential()));
        }
    }

    private static Ghost ghost(GhostPath path, View view) {
        double s = path.s() + path.speed() * (view.time() - path.from());
        var parked = GroundTruth.parked(
                view.track(), new RoadPoint(s, path.d()), view.own().body());
        double yawRate = path.speed() * view.track().curvature(s);
        var state = new CarState(view.time(), parked.state().pose(), path.speed(), 0, yawRate, 0, 0, 0);
        return new Ghost(
                path.id(), new GroundTruth(state, parked.place(), parked.body(), parked.command(), parked.machine()));
    }
}
