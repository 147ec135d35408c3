package org.hotlap.planner.nmpc.internal;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.car.Maths;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.LineFrame;

/** Sets each stage's parameters for the road, the grip and the driving style, at the places where a guess has the car. */
final class RoadAhead {
    /** Per second and square metre off the line: on a straight, and added for each m/s² that the line's turn takes. */
    private static final double LINE_COST = 0.002;

    private static final double TURN_LINE_COST = 0.005;

    /** Per second: for steering at 1 rad/s, and for the 1 m/s³ of sideways jerk that steering causes at speed. */
    private static final double STEER_RATE_COST = 1.5;

    private static final double JERK_COST = 0.0002;

    /** And at a crawl, where the tyres would allow a weave at full lock that leaves the controller nothing to correct with. */
    private static final double CRAWL_STEER_COST = 15;

    /** The rear keeps this much more of its grip in hand than the front, so that the car runs wide before it spins. */
    private static final double REAR_RESERVE = 0.01;

    /** The cautious grip counts on a planner to keep some in hand, so this one stays so many deviations below the expected grip. */
    private static final double DOUBT_RESERVE = 0.8;

    /** Later stages keep more grip and more metres of road in hand, so that a plan at the limit can still absorb a disturbance. */
    private static final double GRIP_RESERVE = 0.04;

    private static final double EDGE_RESERVE = 0.15;

    /** A model that is in doubt foresees the path less well. This many metres are added for each unit of the grip's deviation. */
    private static final double EDGE_PER_DOUBT = 2;

    /**
     * A plan that has to shed speed straightens its path to brake harder. It keeps this many more metres of road in hand once it is so many m/s above the limit,
     * and while it follows others into a turn.
     */
    private static final double SLOWING_RESERVE = 0.4;

    private static final double MUCH_TOO_FAST = 8;
    /** So does a car well below this speed in m/s, which steers round others at steep angles and has no time at stake. */
    private static final double CRAWLING = 14;

    /** A steering whose dead time is longer than this, in seconds, needs room for a drift of so many m/s meanwhile. */
    private static final double PROMPT = 0.06;

    private static final double DRIFT = 3;

    /** The time over which the reserves build up, in seconds. */
    private static final double RESERVE_TIME = 0.8;

    /** A car outside the edges is led back with this acceleration, in m/s². */
    private static final double REJOINING = 1;

    /** A car outside the corridor is led back at this slope, after this many metres of play. Any steeper, and it would rather stop. */
    private static final double CORRIDOR_SLOPE = 0.12;

    private static final double CORRIDOR_PLAY = 1;

    /** Below this part of the speed that the turns allow, the plan's end is only loosely held to the line. */
    private static final double RELAXED = 0.85;

    private static final double LEAST_COMMITMENT = 0.03;

    /** Progress is worth this much more for each second sooner, so that a plan whose end is held up does not dawdle. */
    private static final double URGENCY = 0.02;

    /** Half the distance over which rises are taken, in metres. */
    private static final double REACH = 2.5;

    /** The part of the expected grip that a plan may use to recover. */
    private static final double MOST_USE = 0.985;

    /** For how long the model's present error is taken to last, in seconds. */
    private static final double ERROR_LIFE = 1;

    private final PlanningModel model;
    private final RacingProblem racing;
    private final LineFrame frame;
    private final BrakingObserver braking;

    RoadAhead(PlanningModel model, BrakingObserver braking) {
        this.braking = braking;
        this.model = model;
        racing = model.racing();
        frame = model.frame();
    }

    /** The model has the expected grip. A plan uses its part of the cautious one, which is less by the uncertainty. */
    void pose(Trajectory guess, Situation now, double rearSlipError, boolean inFile) {
        double slowing =
                inFile ? 1 : Maths.clamp((model.speed(guess, 0) - now.orders().speedLimit()) / MUCH_TOO_FAST, 0, 1);
        double doubt = Math.min(
                now.estimate().frontGrip().deviation(),
                now.estimate().rearGrip().deviation());
        for (int k = 0; k < guess.stages(); k++) {
            var parameters = guess.parameters()[k];
            double reserve = Math.min(1, model.horizon().time(k) / RESERVE_TIME);
            double s = model.trackS(model.s(guess, k));
            double grip = now.gripMap().expectedAt(s);
            // What happens during the dead time cannot be changed, so only the tyres themselves limit it.
            double use = k == 0
                    ? 2
                    : (model.settings().gripUse() - GRIP_RESERVE * reserve)
                            * Math.min(now.gripMap().cautiousAt(s) / grip, 1 - DOUBT_RESERVE * doubt);
            parameters[racing.mostUse.index()] = Math.max(use, MOST_USE);
            parameters[racing.rearSlipError.index()] =
                    rearSlipError * Math.exp(-model.horizon().time(k) / ERROR_LIFE);
            correct(parameters, now.estimate());
            parameters[racing.brakeForce.index()] = Math.min(
                    now.estimate().brakeForce().value(),
                    braking.mostForce(
                                    model.envelope().model(),
                                    model.speed(guess, k),
                                    model.horizon().time(k))
                            / model.filedBrakeForce());
            parameters[racing.duration.index()] = model.horizon().duration(k);
            parameters[racing.free.index()] = k == 0 ? 0 : 1;
            parameters[racing.last.index()] = k == guess.stages() - 1 ? 1 : 0;
            parameters[racing.urgency.index()] =
                    1 + URGENCY * (model.settings().horizon() - model.horizon().time(k + 1));
            parameters[racing.grip.index()] = grip;
            parameters[racing.frontUse.index()] = use;
            parameters[racing.rearUse.index()] = use - REAR_RESERVE;
            parameters[racing.endWeight.index()] = k == guess.stages() - 1 ? Math.sqrt(commitment(guess)) : 0;
            bend(guess, k);
            double crawling = Maths.clamp(2 - 2 * model.speed(guess, k + 1) / CRAWLING, 0, 1);

            double room = EDGE_RESERVE
                    + EDGE_PER_DOUBT * doubt
                    + DRIFT * lateness()
                    + SLOWING_RESERVE * Math.max(slowing, crawling / 2);
            edge(guess, k, 1, model.settings().edgeMargin() + room * reserve);
            edge(guess, k, -1, model.settings().edgeMargin() + room * reserve);
        }
    }

    /**
     * How much it matters that the plan ends on the line, up to 1. The end speed is bounded for the line alone, so it
     * matters when a turn near the end takes all the grip.
     */
    private double commitment(Trajectory guess) {
        double s = model.s(guess, guess.stages());
        double speed = model.speed(guess, guess.stages());
        double ceiling = Math.min(model.ceiling().at(s), model.ceiling().at(s + speed));
        return Maths.clamp((speed / ceiling - RELAXED) / (1 - RELAXED), LEAST_COMMITMENT, 1);
    }

    private double lateness() {
        return Math.max(0, model.car().steering().delay() - PROMPT);
    }

    private void correct(double[] parameters, CarEstimate estimate) {
        parameters[racing.frontStiffness.index()] = estimate.frontStiffness().value();
        parameters[racing.rearStiffness.index()] = estimate.rearStiffness().value();
        parameters[racing.driveForce.index()] = estimate.driveForce().value();

        parameters[racing.drag.index()] = estimate.drag().value();
    }

    private void bend(Trajectory guess, int k) {
        var parameters = guess.parameters()[k];
        double from = model.s(guess, k);
        double to = model.s(guess, k + 1);
        double middle = (from + to) / 2;
        double reach = Math.max(REACH, to - from);
        double curvature = frame.curvature(from, to);
        double rise = (frame.curvature(middle, middle + reach) - frame.curvature(middle - reach, middle)) / reach;
        racing.curvature.set(parameters, middle, curvature, rise);
        racing.car.place(parameters, frame, middle);

        double dt = model.horizon().duration(k);
        double square = Math.pow(model.speed(guess, k), 2);
        double jerkPerRate = square / model.car().body().wheelbase();
        parameters[racing.lineWeight.index()] =
                Math.sqrt(dt * (LINE_COST + TURN_LINE_COST * square * Math.abs(curvature)));
        parameters[racing.steerRateWeight.index()] = Math.sqrt(dt
                * (STEER_RATE_COST
                        + CRAWL_STEER_COST * Math.max(0, 1 - square / (CRAWLING * CRAWLING))
                        + JERK_COST * jerkPerRate * jerkPerRate));
    }

    /** The edge on the left for side 1, and on the right for side −1. */
    private void edge(Trajectory guess, int k, int side, double margin) {
        double s = model.s(guess, k + 1);
        double now = model.s(guess, 0);
        double time = model.horizon().time(k + 1);
        var body = model.car().body();
        double taken = side * model.n(guess, 0) + body.width() / 2;
        double returned = REJOINING * time * time / 2 * Math.min(1, model.speed(guess, k + 1) / 10);
        double over = Math.max(0, taken + model.settings().edgeMargin() - model.road(side, now) - returned);
        DoubleUnaryOperator room = at -> Math.min(
                model.road(side, at),
                Math.max(model.corridor(side, at), taken + margin + CORRIDOR_PLAY - CORRIDOR_SLOPE * (at - now)));
        double behind = room.applyAsDouble(s - REACH);
        double here = room.applyAsDouble(s);
        double ahead = room.applyAsDouble(s + REACH);
        // An edge bends towards the ends of the car by κ l² / 8 for a length l, and by what its own shape adds.
        double bend = side * frame.curvature(s) * body.length() * body.length() / 8 + (behind + ahead) / 2 - here;
        (side > 0 ? racing.leftEdge : racing.rightEdge)
                .set(
                        guess.parameters()[k],
                        s,
                        side * (here - margin + over + Math.min(0, bend)),
                        side * (ahead - behind) / (2 * REACH));
    }
}
