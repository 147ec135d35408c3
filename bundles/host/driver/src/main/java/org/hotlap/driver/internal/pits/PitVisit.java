package org.hotlap.driver.internal.pits;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.journal.DriverEvent;
import org.jspecify.annotations.Nullable;

/**
 * Takes a car from the track to its box and back. The planner drives as far as the entry, under orders, and again from
 * the exit. In between the host plans, so that the pit lane's rules stand once and hold for every planner.
 */
public final class PitVisit {
    /** The approach starts this many metres before the entry. It needs the braking for it, and this many seconds. */
    private static final double APPROACH = 800;

    private static final double APPROACH_BRAKING = 4;
    private static final double CROSSING_TIME = 4;

    /** The entry is missed by a car that is further from the lane than this in metres, or so many m/s too fast. */
    private static final double MOST_ASIDE = 3.5;

    private static final double MOST_TOO_FAST = 5;

    /** The car keeps to this part of the road's width on the approach, and for this many metres after the exit. */
    private static final double EDGE_BAND = 0.25;

    private static final double JOINING = 250;

    /** A car has arrived within this many metres of its box, and below this speed in m/s. */
    private static final double IN_BOX = 1;

    private static final double AT_REST = 0.5;

    /** It still waits at the hold line if that takes no more braking than this, in m/s². */
    private static final double LATEST_BRAKING = 5;

    /** No sensor sees a car that is further away than this, in metres. */
    private static final double SIGHT = 250;

    private enum Phase {
        UNKNOWN,
        RACING,
        APPROACHING,
        ARRIVING,
        PARKED,
        LEAVING,
        JOINING
    }

    private final Track track;
    private final DriverLog log;
    private final PitLane lane;
    private final PitRoad road;
    private final Orders.Band edge;
    private RoadPoint box;
    private Phase phase = Phase.UNKNOWN;
    private @Nullable PitLeg leg;
    private RoadPoint place = new RoadPoint(0, 0);
    private double toEntry;

    private PitVisit(Setup setup, PitLane lane, int box, DriverLog log) {
        track = setup.track();
        this.lane = lane;
        this.log = log;
        this.box = lane.boxes().get(box);
        road = new PitRoad(track, setup.line(), lane);
        edge = lane.side() > 0 ? new Orders.Band(1 - EDGE_BAND, 1) : new Orders.Band(0, EDGE_BAND);
    }

    /** Empty if the track has no pit lane, or no box of that number. */
    public static Optional<PitVisit> of(Setup setup, int box, DriverLog log) {
        return setup.track()
                .pitLane()
                .filter(lane -> box < lane.boxes().size())
                .map(lane -> new PitVisit(setup, lane, box, log));
    }

    /** Follows the car. One that is first found in the pits is parked, and a box that it stands in is its own. */
    public void follow(RoadPoint now) {
        place = now;
        if (phase == Phase.UNKNOWN) {
            phase = road.holds(place) ? Phase.PARKED : Phase.RACING;
            lane.boxes().stream()
                    .filter(near ->
                            phase == Phase.PARKED && Math.abs(track.ahead(near.s(), place.s())) < PitLeg.TURN_IN / 2)
                    .findFirst()
                    .ifPresent(own -> box = own);
        }
    }

    /**
     * Moves the visit on.
     *
     * @param call why the car is to be in its box, if it is
     * @param held whether something else keeps a parked car from leaving
     */
    public void review(Optional<String> call, boolean held, CarState car, List<Opponent> opponents) {
        double along = road.along(place.s());
        switch (phase) {
            case UNKNOWN, RACING ->
                call.filter(reason -> canApproach(car))
                        .ifPresent(reason -> enter(Phase.APPROACHING, "coming in: " + reason));
            case APPROACHING -> approach(call.isPresent(), car, along);
            case ARRIVING -> {
                if (car.speed() < AT_REST && track.ahead(place.s(), box.s()) < IN_BOX) {
                    enter(Phase.PARKED, "in its box");
                }
            }
            case PARKED -> {
                if (call.isEmpty() && !held && new PitTraffic(track, road, opponents).laneIsFree(along)) {
                    leg = PitLeg.out(road, place, car.speed());
                    enter(Phase.LEAVING, "leaving its box");
                }
            }
            case LEAVING -> {
                if (along >= road.length()) {
                    leg = null;
                    enter(Phase.JOINING, "has joined the track");
                }
            }
            case JOINING ->
                phase = track.ahead(lane.entry() + road.length(), place.s()) > JOINING ? Phase.RACING : phase;
        }
        toEntry = road.toEntry(place.s());
    }

    /** Whether the car is between the entry and the exit, where the host plans. */
    public boolean inLane() {
        return phase == Phase.ARRIVING || phase == Phase.PARKED || phase == Phase.LEAVING;
    }

    /** Whether the car is making for the entry, and so needs grip to spare. */
    public boolean approaching() {
        return phase == Phase.APPROACHING;
    }

    /** The orders, made as strict as the visit needs. */
    public Orders restrict(Orders orders) {
        return switch (phase) {
            case APPROACHING -> {
                double speed =
                        PitRoad.before(road.ceiling(0), Math.max(0, toEntry - CROSSING_TIME / 2 * road.ceiling(0)));
                yield orders.withBand(edge).withSpeedLimit(Math.min(orders.speedLimit(), speed));
            }
            case PARKED -> orders.withBand(edge).withSpeedLimit(0);
            case ARRIVING, LEAVING, JOINING -> orders.withBand(edge);
            case UNKNOWN, RACING -> orders;
        };
    }

    /** The host's plan in the lane; null on the track. */
    public @Nullable Plan plan(CarState car, List<Opponent> opponents, double speedLimit) {
        if (!inLane()) {
            return null;
        }
        var driven = leg != null ? leg : PitLeg.out(road, place, 0);
        var traffic = new PitTraffic(track, road, opponents);
        double along = road.along(place.s());
        double until = traffic.roomUntil(driven, along, car.speed());
        double toHold = road.holdLine() - along;
        boolean canHold = car.speed() * car.speed() < 2 * LATEST_BRAKING * (toHold + IN_BOX);
        if (canHold && !traffic.trackIsFree(along, car.speed())) {
            until = Math.min(until, road.holdLine());
        }
        return PitPlan.of(driven, car, along, speedLimit, until);
    }

    /**
     * What the planner is told. It does not hear of cars in the pits. While its own car is there, it plans for one that
     * keeps pace on the track's edge: so it can be checked and swapped, and is ready at the exit.
     */
    public Situation forPlanner(Situation real) {
        return inLane() ? onTheEdge(real) : real;
    }

    /** Without those in the pit lane, which a wall keeps apart from a car on the track. */
    public List<Opponent> onTheTrack(List<Opponent> opponents) {
        boolean far = Math.abs(track.ahead(lane.entry() + road.length() / 2, place.s())) > road.length() / 2 + SIGHT;
        return far || inLane()
                ? opponents
                : opponents.stream().filter(other -> !isInPits(other)).toList();
    }

    private Situation onTheEdge(Situation real) {
        var car = real.car();
        double s = place.s();
        double d = lane.side() * (track.width(s, lane.side()) - MOST_ASIDE / 2);
        double turning = car.speed() * track.curvature(s) / (1 - track.curvature(s) * d);
        var beside = new CarState(
                car.time(),
                track.poseAt(s, d, track.heading(s)),
                car.speed(),
                0,
                turning,
                0,
                car.speed() * turning,
                car.positionError());
        var orders = real.orders().withSpeedLimit(Math.min(real.orders().speedLimit(), car.speed()));
        return new Situation(beside, real.grip(), List.of(), Optional.empty(), orders, real.estimate(), real.gripMap());
    }

    private boolean isInPits(Opponent other) {
        return road.isClear(track.toRoad(Pose.level(other.x(), other.y(), other.yaw())));
    }

    private boolean canApproach(CarState car) {
        double entrySpeed = road.ceiling(0);
        double needed = Math.max(0, car.speed() * car.speed() - entrySpeed * entrySpeed) / (2 * APPROACH_BRAKING)
                + CROSSING_TIME * entrySpeed;
        double left = road.toEntry(place.s());
        return left > needed && left < Math.max(APPROACH, needed + car.speed());
    }

    private void approach(boolean called, CarState car, double along) {
        boolean atEntry = road.toEntry(place.s()) > toEntry + track.length() / 2;
        if (!called) {
            enter(Phase.RACING, "stays out");
        } else if (atEntry
                && Math.abs(place.d() - road.middle(along)) < MOST_ASIDE
                && car.speed() < road.ceiling(along) + MOST_TOO_FAST) {
            leg = PitLeg.toBox(road, place, car.speed(), box);
            enter(Phase.ARRIVING, "in the pit lane");
        } else if (atEntry) {
            enter(Phase.RACING, "could not reach the pit entry, and tries again in a lap");
        }
    }

    private void enter(Phase next, String event) {
        phase = next;
        log.report(DriverEvent.Kind.PIT, event);
    }
}
