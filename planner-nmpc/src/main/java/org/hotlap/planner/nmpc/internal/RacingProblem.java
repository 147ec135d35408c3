package org.hotlap.planner.nmpc.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.optimal.Formulation;
import org.hotlap.optimal.Formulation.State;
import org.hotlap.optimal.Formulation.Symbol;
import org.hotlap.optimal.Problem;
import org.hotlap.optimal.algebra.Term;
import org.hotlap.optimal.racing.Bicycle;

/**
 * The problem that both solvers are given, stated for one stage. Costs are in metres of progress. The road enters as
 * its value and its rise at the place where the guess has the car, so each solve is a smooth problem of its own.
 */
final class RacingProblem {
    /** How many opponents each stage keeps clear of: those nearest to it. */
    static final int NEIGHBOURS = 3;

    /** A plan that ends behind something must leave this many seconds of its closing speed. It exceeds that speed's worth. */
    static final double END_HEADWAY = 1.7;

    // Prices for breaking a constraint, in the order of what is given up last.
    private static final double ACTUATOR_PRICE = 3000;
    private static final double GRIP_PRICE = 3000;
    private static final double EDGE_PRICE = 400;
    private static final double OVERSPEED_PRICE = 300;
    private static final double RESERVE_PRICE = 150;
    private static final double CONTACT_PRICE = 60;
    private static final double DISTANCE_PRICE = 10;
    private static final double STEER_RATE_PRICE = 10;
    private static final double SPEED_PRICE = 8;
    private static final double BAND_PRICE = 3;

    /** A plan that would end more than this many m/s too fast for the turns beyond it brakes with its reserve of grip. */
    private static final double TOLERATED_OVERSPEED = 2;

    /** Per second, for a slip angle of one radian; it grows with the fourth power beyond {@link #SAFE_SLIP}. */
    private static final double SLIP_COST = 8;

    private static final double SAFE_SLIP = 0.06;

    /** Per second, for a push that changes by 1 m/s² each second. */
    private static final double PUSH_RATE_COST = 0.0002;

    /** What each m/s at the horizon's end is worth, in seconds. */
    private static final double END_SPEED_WORTH = 1.5;

    // At the horizon's end, for each metre off the line, each m/s across it and each m/s² of turning away from it.
    private static final double END_OFFSET_COST = 0.5;
    private static final double END_DRIFT_COST = 0.3;
    private static final double END_TURN_COST = 0.01;

    /** The drift across the line is taken at no less than about this speed, in m/s. */
    private static final double DRIFT_SPEED = 12;

    /** The distance from a wake's middle at which a quarter of it is left, in metres. */
    private static final double WAKE_WIDTH = 1.8;

    /** The engine is credited with a little more than it has, so that a plan at its limit opens the throttle fully. */
    private static final double POWER = 1.05;

    /** A plan uses this part of the steering's rate. A controller needs the rest to make up for the lag, which the model lacks. */
    private static final double STEER_RATE_USE = 0.6;

    private static final double ROUNDING = 0.3;
    private static final double REVERSING = 0.05;

    private static final int MOST_KEPT = 8;
    private static final Map<Car, RacingProblem> RECENT = new HashMap<>();

    private final Formulation stage = new Formulation();

    final State distance = stage.state(10);
    final Symbol steerRate = stage.input();
    final Symbol pushRate = stage.input();

    final Symbol duration = stage.parameter();

    /** 0 during the dead time, when the rates are those already commanded, and then 1. */
    final Symbol free = stage.parameter();

    final Symbol commandedSteerRate = stage.parameter();
    final Symbol commandedPushRate = stage.parameter();

    /** 1 in the last stage, and else 0. */
    final Symbol last = stage.parameter();

    final Local curvature = new Local(distance.at(0.5));
    final Local leftEdge = new Local(distance.to());
    final Local rightEdge = new Local(distance.to());
    final Local topSpeed = new Local(distance.to());

    /** 1 where that speed is what the turns beyond the horizon allow, and else 0. */
    final Symbol forTurns = stage.parameter();

    /** What a metre of progress is worth in this stage. */
    final Symbol urgency = stage.parameter();

    /**
     * For a part of the progress, the path is taken as the guess has it, and only the speed counts. That part, and its metres of s for
     * each one driven. A car that is held up would otherwise lose ground by swerving, since that is cheaper than braking.
     */
    final Symbol fixedPath = stage.parameter();

    final Symbol fixedProgress = stage.parameter();

    final Symbol grip = stage.parameter();
    final Symbol frontUse = stage.parameter();
    final Symbol rearUse = stage.parameter();
    /** The part of the grip beyond which a plan does not go even to stay on the road. */
    final Symbol mostUse = stage.parameter();

    // How the car differs from its file.
    final Symbol frontStiffness = stage.parameter();
    final Symbol rearStiffness = stage.parameter();
    final Symbol rearSlipError = stage.parameter();
    final Symbol driveForce = stage.parameter();
    final Symbol brakeForce = stage.parameter();
    final Symbol drag = stage.parameter();

    final Symbol farthest = stage.parameter();
    final Symbol bandLeft = stage.parameter();
    final Symbol bandRight = stage.parameter();

    // The square roots of weights.
    final Symbol lineWeight = stage.parameter();
    final Symbol endWeight = stage.parameter();
    final Symbol driftWeight = stage.parameter();
    final Symbol steerRateWeight = stage.parameter();
    final Symbol draftWeight = stage.parameter();

    /** The part of the drag that the middle of the nearest wake takes away, and that middle's n. */
    final Symbol wakeDepth = stage.parameter();

    final Symbol wakeOffset = stage.parameter();
    final List<Neighbour> neighbours =
            Stream.generate(Neighbour::new).limit(NEIGHBOURS).toList();
    final Bicycle car;
    final Problem problem;

    /** A function of s, to first order. */
    final class Local {
        private final Symbol place = stage.parameter();
        private final Symbol value = stage.parameter();
        private final Symbol rise = stage.parameter();
        private final Term term;

        private Local(Term s) {
            term = value.term().plus(rise.term().times(s.minus(place.term())));
        }

        void set(double[] parameters, double at, double valueThere, double riseThere) {
            parameters[place.index()] = at;
            parameters[value.index()] = valueThere;
            parameters[rise.index()] = riseThere;
        }
    }

    /** An opponent at the stage's end, and the half-plane along·Δs + across·Δn ≥ clearance that keeps it away. */
    final class Neighbour {
        final Symbol s = stage.parameter();
        final Symbol n = stage.parameter();
        final Symbol along = stage.parameter();
        final Symbol across = stage.parameter();
        final Symbol clearance = stage.parameter();

        /** What each m/s of the car's speed adds to the clearance, in seconds. */
        final Symbol headway = stage.parameter();

        /** The square root of the obstacle cost's weight. */
        final Symbol repulsion = stage.parameter();
    }

    private RacingProblem(Car parameters) {
        car = new Bicycle(stage, parameters, false);
        drive(parameters);
        keepToRoadAndOrders();
        neighbours.forEach(neighbour -> avoid(neighbour, parameters.body()));
        rewardProgress();
        problem = stage.problem();
    }

    /** Cars of one kind share their compiled code. */
    static synchronized RacingProblem of(Car car) {
        if (RECENT.size() > MOST_KEPT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(car, RacingProblem::new);
    }

    private void drive(Car parameters) {
        var dt = duration.term();
        var aside = car.offset.at(0.5).minus(wakeOffset.term());
        var wake =
                wakeDepth.term().over(aside.over(WAKE_WIDTH).squared().plus(1).squared());
        var progress = car.progressRate(curvature.term)
                .times(fixedPath.term().negated().plus(1))
                .plus(car.vx.at(0.5).times(fixedProgress.term()));
        stage.require(distance.change().minus(dt.times(progress)));
        var tyres = car.move(new Bicycle.Conditions(
                dt,
                curvature.term,
                grip.term(),
                wake.negated().plus(1).times(drag.term()),
                frontStiffness.term(),
                rearStiffness.term(),
                rearSlipError.term()));
        tyres.useAtMost(mostUse.term(), mostUse.term(), GRIP_PRICE);
        tyres.useAtMost(frontUse.term(), rearUse.term(), RESERVE_PRICE);
        car.actuate(
                dt,
                steerRate.term().times(free.term()).plus(commandedSteerRate.term()),
                pushRate.term().times(free.term()).plus(commandedPushRate.term()),
                driveForce.term().times(POWER),
                brakeForce.term(),
                ACTUATOR_PRICE);

        stage.penalise(steerRate.term().times(steerRateWeight.term()));
        for (int side : new int[] {1, -1}) {
            stage.limit(
                    steerRate
                            .term()
                            .times(side
                                    / (STEER_RATE_USE * parameters.steering().maxRate()))
                            .minus(1)
                            .times(2),
                    STEER_RATE_PRICE);
        }
        stage.penalise(pushRate.term().times(dt.times(PUSH_RATE_COST).sqrt()));
        for (var slip : tyres.slips()) {
            stage.penalise(slip.times(slip.magnitude(SAFE_SLIP))
                    .over(SAFE_SLIP)
                    .times(dt.times(SLIP_COST).sqrt()));
        }
        // The drafting cost is |Δn|, rounded: the square of Δn / ⁴√(Δn² + r²).
        stage.penalise(aside.over(aside.magnitude(ROUNDING).sqrt()).times(draftWeight.term()));
    }

    private void keepToRoadAndOrders() {
        car.keepBetween(leftEdge.term, leftEdge.rise.term(), rightEdge.term, rightEdge.rise.term(), EDGE_PRICE);
        stage.limit(car.offset.to().minus(bandLeft.term()), BAND_PRICE);
        stage.limit(bandRight.term().minus(car.offset.to()), BAND_PRICE);
        var overspeed = car.vx.to().minus(topSpeed.term);
        stage.limit(overspeed, SPEED_PRICE);
        stage.limit(overspeed.times(forTurns.term()).minus(TOLERATED_OVERSPEED), OVERSPEED_PRICE);
        stage.limit(car.vx.to().plus(REVERSING).negated(), ACTUATOR_PRICE);
        stage.limit(
                distance.to()
                        .plus(car.vx.to().times(last.term()).times(END_HEADWAY))
                        .minus(farthest.term()),
                DISTANCE_PRICE);
    }

    private void avoid(Neighbour other, Body body) {
        var ds = distance.to().minus(other.s.term());
        var dn = car.offset.to().minus(other.n.term());
        stage.limit(
                other.clearance
                        .term()
                        .plus(other.headway.term().times(car.vx.to()))
                        .minus(ds.times(other.along.term()))
                        .minus(dn.times(other.across.term())),
                CONTACT_PRICE);
        // The obstacle cost is weight / ((Δs / length)² + (Δn / width)² + 0.1).
        var ellipse =
                ds.over(body.length()).squared().plus(dn.over(body.width()).squared());
        stage.penalise(other.repulsion.term().over(ellipse.plus(0.1).sqrt()));
    }

    private void rewardProgress() {
        stage.minimise(distance.change().times(urgency.term()).negated());
        stage.penalise(car.offset.to().times(lineWeight.term()));

        var speed = car.vx.to();
        // A slow car at an angle to the line hardly drifts,
        // but may be past the place from which its lock makes the turn.
        var drift = speed.magnitude(DRIFT_SPEED)
                .times(car.heading.to().plus(car.vy.to().over(speed.magnitude(1))));
        stage.penalise(drift.times(driftWeight.term()));
        var turningAway = speed.times(car.yawRate.to().minus(speed.times(curvature.term)));
        // Speed counts from its bound, or it would pay to hang back from a turn whose bound falls along the road.
        var bound = topSpeed.rise.term().times(distance.to().minus(topSpeed.place.term()));
        stage.minimise(speed.minus(bound).times(last.term()).times(-END_SPEED_WORTH));
        stage.penalise(car.offset.to().times(endWeight.term()).times(Math.sqrt(END_OFFSET_COST)));
        stage.penalise(drift.times(last.term()).times(Math.sqrt(END_DRIFT_COST)));
        stage.penalise(turningAway.times(last.term()).times(Math.sqrt(END_TURN_COST)));
    }
}
