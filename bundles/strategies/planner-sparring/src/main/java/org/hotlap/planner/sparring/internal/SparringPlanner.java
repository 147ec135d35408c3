package org.hotlap.planner.sparring.internal;

import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.Lateral;
import org.hotlap.driving.lanes.SpeedLimits;
import org.jspecify.annotations.Nullable;

/** Drives the lane that its tactics want, if it can get there on the road and within its grip. It passes no moving car. */
final class SparringPlanner implements Planner {
    /** A lane change is laid out for at least this speed in m/s, and settles with this time constant in seconds. */
    private static final double LEAST_SPEED = 12;

    private static final double SETTLING = 0.55;

    /** A car further than this many metres from its path gets a new one from where it really is. */
    private static final double STRAYED = 0.8;

    /** A new path keeps the car's side this many metres from the edges, and may find it this part too fast. */
    private static final double EDGE_ROOM = 0.4;

    private static final double SPEED_TOLERANCE = 0.01;

    private final Track track;
    private final double halfWidth;
    private final boolean pushes;
    private final LaneBank bank;
    private final SpeedLimits limits;
    private final SparringLanes lanes;
    private final Tactics tactics;
    private final SparringSpeeds speeds;
    private @Nullable LaneChange active;
    private double activeFrom;

    SparringPlanner(Setup setup, Settings settings) {
        track = setup.track();
        halfWidth = setup.car().body().width() / 2;
        pushes = settings.get(SparringStrategy.PUSH_TO_PASS);
        var cache = LaneCache.of(setup, settings);
        bank = cache.bank();
        limits = new SpeedLimits(cache);
        lanes = new SparringLanes(setup, bank, settings.get(SparringStrategy.ODD_LINE));
        tactics = new Tactics(setup, lanes, Blocking.of(settings.get(SparringStrategy.BLOCKS)));
        speeds = new SparringSpeeds(
                setup, settings.get(SparringStrategy.PACE), settings.get(SparringStrategy.EARLY_BRAKING));
    }

    @Override
    public Plan plan(Situation now) {
        var car = now.car();
        var place = track.toRoad(car.pose());
        limits.follow(now);
        var start = start(car, place);
        var kept = active != null ? active.lane() : firstLane(place);
        var path = pathTo(kept, start, place, car);
        var wanted = tactics.choose(now, place, kept);
        if (!wanted.equals(kept)) {
            var other = pathTo(wanted, start, place, car);
            boolean onRoad = other.pastEdge <= Math.max(path.pastEdge, -halfWidth - EDGE_ROOM);
            boolean withinGrip = other.ceiling[0] >= Math.min(path.ceiling[0], (1 - SPEED_TOLERANCE) * car.speed());
            path = onRoad && withinGrip ? other : path;
        }
        active = path.change;
        activeFrom = place.s();
        return speeds.plan(path, now, limits).withPushToPass(pushes);
    }

    private Lane firstLane(RoadPoint place) {
        return Math.abs(lanes.own().offset().at(place.s()) - place.d()) < STRAYED
                ? lanes.own()
                : lanes.nearest(place.s(), place.d());
    }

    /** On the last path, so that the controller's error is its own to correct, unless the car has left that. */
    private Lateral start(CarState car, RoadPoint place) {
        double s = place.s();
        if (active != null) {
            var planned = active.at(s, Math.max(0, track.ahead(activeFrom, s)));
            if (Math.abs(planned.offset() - place.d()) < STRAYED) {
                return planned;
            }
        }
        double rate = (1 - track.curvature(s) * place.d()) * Math.tan(Angles.between(track.heading(s), car.course()));
        return new Lateral(
                place.d(),
                Maths.clamp(rate, -1, 1),
                (active != null ? active.lane() : lanes.own()).bend().at(s));
    }

    private SparringPath pathTo(Lane lane, Lateral start, RoadPoint place, CarState car) {
        var change = LaneChange.from(lane, place.s(), start, SETTLING * Math.max(LEAST_SPEED, car.speed()));
        return new SparringPath(change, place.s(), car.speed(), track, bank, limits);
    }
}
