package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.safety.BrakeRamp;
import org.jspecify.annotations.Nullable;

/**
 * The other cars under the rule of responsibility. A follower allows for full braking of the car ahead wherever a turn, a
 * flag or a visible hazard could cause it, and for {@link #USUAL_BRAKING} elsewhere.
 */
public final class TrafficRule {
    /** In m/s². */
    public static final double USUAL_BRAKING = 5;

    /** Braking of more than this, in m/s², is clearly more than the usual. */
    static final double HARD_BRAKING = 7.5;

    /** The cautious grip of a car that trusts its file. */
    private static final double TRUSTED = 0.95;

    /** Turns and hazards count from this many seconds ahead of a car. */
    private static final double FORESIGHT = 4;
    /** A car with less than this part of another's speed, and of the turns' between them, is a hazard to it. */
    private static final double HAZARD_SPEED = 0.6;
    /** It may be this many m/s slower by the time that the other has braked for it. */
    private static final double HAZARD_SLOWING = 10;
    /** A slow car takes a turn at this part of the careful one's speed. */
    private static final double SLOW_PACE = 0.75;
    /** Hard braking that is seen is taken to go on for this many seconds. */
    private static final double BRAKING_LASTS = 0.5;
    /** Braking that has shed less than this many m/s is no hazard yet to the cars behind. */
    private static final double DAB = 4;
    /** A hazard is in a car's way if it is within this many metres of that car's side. */
    private static final double NEAR_ITS_WAY = 1.5;
    /** What a planner needs beyond the car's own latency to answer braking, in seconds. */
    private static final double PLANNER_REACTION = 0.2;
    /** The gap that is left once both cars have braked, in metres. */
    private static final double LEAST_GAP = 1;
    /** What a turn at the limit adds to that, since it leaves little grip to answer even the usual braking with. */
    private static final double TURN_GAP = 3;
    /** A car whose brakes come on later than the others' allows for them shedding this many m/s with no warning. */
    private static final double SUDDEN_SLOWING = 20;

    /** The gap that is to be left at the slowest point of the next turn, in metres. */
    private static final double APEX_GAP = 2;

    /** No more than this many metres beyond the present gap are asked for at once, or the planner would brake hard to open it. */
    private static final double MOST_OPENING = 6;
    /** A car that was last seen further than this from where it is now, in metres, is searched for on the whole track. */
    private static final double NEAR = 20;

    private final Setup setup;
    private final GripLimits limits;
    private final TurnSpeeds turns;
    private List<OtherCar> cars = List.of();
    private @Nullable SupervisorInput input;
    private double latency;

    public TrafficRule(Setup setup) {
        this.setup = setup;
        limits = GripLimits.of(setup.car());
        turns = TurnSpeeds.of(setup);
    }

    /** Places the opponents on the road, and finds those that may brake in full. */
    public void observe(SupervisorInput now) {
        var placed = new ArrayList<OtherCar>(now.opponents().size());
        for (var opponent : now.opponents()) {
            var before = before(opponent);
            var place = before == null
                    ? setup.track().toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()))
                    : setup.track().toRoad(opponent.x(), opponent.y(), before.s);
            placed.add(new OtherCar(opponent, place, now, setup, before));
        }
        placed.sort(Comparator.comparingDouble(car -> car.s));
        input = now;
        cars = placed;
        latency = brakeLatency(now);
        // From the front, since a car that may brake in full is a hazard to the one behind it.
        for (int i = cars.size() - 1; i >= 0 && cars.get(i).s > now.place().s(); i--) {
            cars.get(i).fullBrakingTo = now.flagged() || cars.get(i).isOutOfControl() ? 0 : hazardSpeed(i);
        }
    }

    /** The gap from tail to nose, in metres, that the rule asks for behind the nearest moving car; zero if there is none. */
    public double followingGap() {
        var now = input();
        double speed = now.car().speed();
        for (var leader : cars) {
            if (leader.s > now.place().s() && !leader.isAtRest()) {
                double slowest = Math.min(speed, Math.min(leader.fullBrakingTo, slowestTurn(leader.s, speed)));
                double middle = (speed + slowest) / 2;
                double own = limits.braking(middle, 0, now.grip().cautiousAt(leader.s), now.brakeForce());
                double its = limits.braking(middle, 0, otherGrip(), 1);
                // gap = ρ (v − u) + (v² − u²) (1/b_own − 1/b_leader) / 2, for braking from v to u after a reaction ρ
                double turning = Math.min(
                        1,
                        limits.use(
                                speed,
                                turns.curvature(turns.cell(leader.s)),
                                turns.banking(turns.cell(leader.s)),
                                now.grip().expectedAt(leader.s)));
                double gap = LEAST_GAP
                        + TURN_GAP * turning
                        + SUDDEN_SLOWING * addedBrakeLatency(speed, turning)
                        + 2 * leader.deviationAlong
                        + (speed - slowest) * (latency() + PLANNER_REACTION + middle * Math.max(0, 1 / own - 1 / its));
                // Cars keep their distance in time, so the gap shrinks with the speed. A train that is too close
                // for a slow turn would have to slow down more with each car.
                double length = setup.car().body().length();
                gap = Math.max(
                        gap,
                        (length + APEX_GAP) * Math.min(speed, leader.speed) / slowestTurn(leader.s, speed) - length);
                return Math.min(gap, Math.max(0, leader.s - now.place().s() - leader.touchAlong) + MOST_OPENING);
            }
        }
        return 0;
    }

    public boolean hasCarBehindWithin(double metres) {
        double s = input().place().s();
        return cars.stream().anyMatch(car -> car.s < s && car.s > s - metres);
    }

    /** Whether a car behind is too close to allow for full braking of ours. */
    public boolean isFollowedClosely() {
        return closeFollower() != null;
    }

    @Nullable
    OtherCar closeFollower() {
        var now = input();
        double speed = now.car().speed();
        for (var car : cars) {
            double gap = (now.place().s() - car.s - car.touchAlong) * car.stretch;
            double needed = 2 * (latency() + PLANNER_REACTION) * car.speed
                    + Math.max(0, car.speed * car.speed - speed * speed) / (2 * HARD_BRAKING);
            if (gap > 0
                    && gap < needed
                    && Math.abs(car.offsetAt(now.place().s()) - now.place().d()) < car.touchAcross + NEAR_ITS_WAY) {
                return car;
            }
        }
        return null;
    }

    /** In order along the road. */
    List<OtherCar> cars() {
        return cars;
    }

    SupervisorInput input() {
        return Objects.requireNonNull(input, "nothing has been observed");
    }

    /** From a decision to brake until the brakes act, in seconds. */
    double latency() {
        return latency;
    }

    /** From a command to the steering until the wheels turn, in seconds. */
    double steeringLatency() {
        var steering = setup.car().steering();
        return steering.latency() + input().estimate().steeringDelay().value();
    }

    /** How much later the brakes act in a turn because the steering is slower than its file says, in seconds. */
    private double addedBrakeLatency(double speed, double use) {
        var steering = setup.car().steering();
        var brakes = setup.car().brakes();
        double filed = BrakeRamp.riseTime(speed, use, steering.latency(), brakes);
        return Math.max(0, BrakeRamp.riseTime(speed, use, steeringLatency(), brakes) - filed) / 2;
    }

    private double brakeLatency(SupervisorInput now) {
        var car = now.car();
        double s = now.place().s();
        double curvature = car.ay() / Math.max(1, car.speed() * car.speed());
        double use = limits.use(
                car.speed(), curvature, setup.track().banking(s), now.grip().expectedAt(s));
        var brakes = setup.car().brakes();
        // Braking that is on already does not have to rise.
        double missing = Math.max(0, 1 + Math.min(0, car.ax()) / limits.braking(car.speed(), use, 1, 1));
        return brakes.latency() + missing * BrakeRamp.riseTime(car.speed(), use, steeringLatency(), brakes) / 2;
    }

    /** The least speed that a car ahead may have a time later, when it has a speed at a place. */
    double leastSpeed(OtherCar car, double s, double speed, double time) {
        int cell = turns.cell(s + speed * time);
        double grip = otherGrip();
        double full =
                limits.braking(speed, limits.use(speed, turns.curvature(cell), turns.banking(cell), grip), grip, 1);
        double forCause =
                Math.max(Math.min(car.fullBrakingTo, car.pace * turnScale() * turns.speed(cell)), speed - full * time);
        double asSeen = Math.max(car.seenBrakingTo, speed - car.seenBraking * time);
        return Math.max(0, Math.min(speed - Math.min(USUAL_BRAKING, full) * time, Math.min(forCause, asSeen)));
    }

    /** Metres of a car's path for each metre of s, at a place ahead of it. */
    double stretch(OtherCar car, double s) {
        return Math.max(
                OtherCar.LEAST_STRETCH, car.stretch + car.lineWeight * (turns.stretch(s) - turns.stretch(car.s)));
    }

    /** The speed at which the braking that a car is seen to do will end: a turn's if that explains it, or else zero. */
    double brakingEndsAt(OtherCar car) {
        double turn = SLOW_PACE * slowestTurn(car.s, car.speed);
        return turn < car.speed && isNearTurn(car) ? Math.min(turn, car.fullBrakingTo) : 0;
    }

    /** Whether a car has about the speed at which a slow one brakes for the turn ahead. */
    private boolean isNearTurn(OtherCar car) {
        return car.speed > SLOW_PACE * turnSpeed(car.s)
                && slowestTurn(car.s, car.speed) < turnSpeed(car.s) - HARD_BRAKING * BRAKING_LASTS;
    }

    /** The speed that the careful car has at a place. */
    double turnSpeed(double s) {
        return turnScale() * turns.speed(turns.cell(s));
    }

    /** The same for one that trusts its car file. */
    double trustingTurnSpeed(double s) {
        return Math.sqrt(input().commonGrip()) * turns.speed(turns.cell(s));
    }

    /** The least of the careful car's speeds over the turns that a car with a speed is coming to. */
    double slowestTurn(double s, double speed) {
        return turnScale() * turns.slowest(s, FORESIGHT * speed);
    }

    private double hazardSpeed(int index) {
        var car = cars.get(index);
        double reach = FORESIGHT * car.speed + 2 * car.touchAlong;
        // Hard braking that the turns ahead do not explain has a cause that we cannot see.
        double slowest = Double.POSITIVE_INFINITY;
        if (car.opponent.acceleration() < -HARD_BRAKING && car.speed < turnSpeed(car.s)) {
            // It brakes earlier than a careful car would.
            // Unless a slow car would do so for a turn, the cause is out of sight.
            car.seenBraking = -car.opponent.acceleration();
            car.pace = Math.max(SLOW_PACE, car.speed / turnSpeed(car.s));
            double forTurn = turns.brakingNeeded(car.s, car.speed, SLOW_PACE * turnScale(), reach);
            boolean explained = car.seenBraking < USUAL_BRAKING + 2 * forTurn || isNearTurn(car);
            // The longer it has braked without a turn for it, the longer it is taken to go on. So a dab of the
            // brakes does not grow along a train of cars.
            double shed = car.brakedFrom - car.opponent.speed();
            double to = Math.max(0, car.speed - BRAKING_LASTS * car.seenBraking - (explained ? 0 : Math.max(0, shed)));
            car.seenBrakingTo = explained ? Math.max(to, SLOW_PACE * slowestTurn(car.s, car.speed)) : to;
            slowest = explained || shed < DAB ? slowest : to;
        }
        for (int i = index + 1; i < cars.size() && cars.get(i).s < car.s + reach; i++) {
            var ahead = cars.get(i);
            if (Math.abs(car.offsetAt(ahead.s) - ahead.d) < ahead.touchAcross + NEAR_ITS_WAY) {
                // A car that is leaving a slow turn is no hazard to one that has yet to brake for that turn.
                double between = turnScale() * turns.slowest(car.s, ahead.s - car.s);
                boolean slow = ahead.speed < HAZARD_SPEED * Math.min(Math.min(car.speed, between), turnSpeed(ahead.s));
                slowest = Math.min(slowest, ahead.fullBrakingTo);
                if (slow) {
                    slowest = Math.min(slowest, Math.max(0, ahead.speed - HAZARD_SLOWING));
                }
            }
        }
        return slowest;
    }

    private double otherGrip() {
        return Math.max(
                input().commonGrip(), input().grip().expectedAt(input().place().s()));
    }

    /** Others may be as unsure of their grip as we are of ours, and brake for a turn that a trusting car takes flat out. */
    private double turnScale() {
        var now = input();
        return Math.sqrt(
                Math.min(now.commonGrip(), now.grip().cautiousAt(now.place().s()) / TRUSTED));
    }

    private @Nullable OtherCar before(Opponent opponent) {
        for (var known : cars) {
            if (known.opponent.id() == opponent.id()
                    && Math.abs(known.opponent.x() - opponent.x()) + Math.abs(known.opponent.y() - opponent.y())
                            < NEAR) {
                return known;
            }
        }
        return null;
    }
}
