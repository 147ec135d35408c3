package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.optimal.Formulation;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.Bicycle;
import org.hotlap.optimal.racing.LineFrame;

/** Makes each cycle's first guess, which starts at the car. */
final class WarmStart {
    /** A solution older than this many seconds, or further than this many metres from the car, is of no use. */
    private static final double STALE = 0.5;

    private static final double FARTHEST = 4;

    /** A guess from nothing slows by at most this much, in m/s². */
    private static final double BRAKING = 12;

    /** The time constant with which a correction fades along the guess, in seconds. */
    private static final double FADING = 0.5;

    /** Above this speed in m/s the car's motion shows its steering, to within so many radians. */
    private static final double EVIDENT_SPEED = 8;

    private static final double STEER_DOUBT = 0.01;

    /** A guess from rest gains so many m/s², up to this speed in m/s. */
    private static final double PULLING_AWAY = 2;

    private static final double ROLLING = 4;

    /** It aims at the line this many metres ahead, and turns onto that course within this many. */
    private static final double AIM = 15;

    private static final double TURN_IN = 2;

    /** The plan moves to the car with this time constant in seconds, and at once by what is beyond this many metres so many seconds on. */
    private static final double CORRECTION_TIME = 1;

    private static final double TRACKED = 0.25;
    private static final double FORESIGHT = 0.3;

    /** Below this speed in m/s, it starts at the car. */
    private static final double TRACKING_SPEED = 3;

    private final PlanningModel model;

    private final RacingProblem racing;
    private final Bicycle car;

    WarmStart(PlanningModel model) {
        this.model = model;
        racing = model.racing();
        car = racing.car;
    }

    /** Moves a solution of some age on to the present. Returns false if it had to start from nothing instead. */
    boolean prepare(Trajectory guess, double age, Situation now) {
        var state = now.car();
        boolean warm = age >= 0 && age < STALE;
        if (warm) {
            model.horizon().shift(guess.states(), age, racing.distance.index());
        }
        var place = model.frame().locate(state.pose(), warm ? model.s(guess, 0) : 0);
        warm &= Math.hypot(place.s() - model.s(guess, 0), place.n() - model.n(guess, 0)) < FARTHEST;
        if (!warm) {
            cruise(guess, place, state.vx());
        }
        var first = guess.states()[0].clone();
        first[racing.distance.index()] = place.s();
        first[car.offset.index()] = place.n();
        first[car.heading.index()] =
                Angles.between(model.frame().heading(place.s()), state.pose().yaw());
        first[car.vx.index()] = Math.max(0, state.vx());
        first[car.vy.index()] = state.vy();
        first[car.yawRate.index()] = state.yawRate();
        boolean tracked = warm
                && now.pathTracked()
                && now.current().filter(plan -> !plan.inputs().isEmpty()).isPresent();
        double correction = tracked ? correction(guess.states()[0], first, age) : 1;
        for (var lateral : List.of(car.offset, car.heading, car.vy, car.yawRate)) {
            first[lateral.index()] += (1 - correction) * (guess.states()[0][lateral.index()] - first[lateral.index()]);
        }
        startFrom(guess, first, 0);
        commit(guess, now, correction);
        return warm;
    }

    /**
     * The part of the way from the planned state to the measured one at which the new plan starts. If it always started at the
     * car, the controller would never see an error, and what the model lacks would add up unopposed.
     */
    private double correction(double[] planned, double[] measured, double age) {
        double speed = measured[car.vx.index()];
        double drift = speed * (measured[car.heading.index()] - planned[car.heading.index()])
                + measured[car.vy.index()]
                - planned[car.vy.index()];
        double error = Math.abs(measured[car.offset.index()] - planned[car.offset.index()] + FORESIGHT * drift);
        return speed < TRACKING_SPEED ? 1 : Math.min(1, age / CORRECTION_TIME + Math.max(0, 1 - TRACKED / error));
    }

    /** Makes a guess that rolls off from its first state, and steers for the line. At rest the steering does nothing, so a solver cannot find that. */
    void pullAway(Trajectory guess) {
        var states = guess.states();
        double tightest = model.car().tightestCurvature();
        for (int k = 1; k < guess.stages(); k++) {
            double dt = model.horizon().duration(k);
            double s = model.s(guess, k);
            double n = model.n(guess, k);
            double yaw = states[k][car.heading.index()];
            double speed = Math.min(ROLLING, model.speed(guess, k) + PULLING_AWAY * dt);
            double line = model.frame().curvature(s);
            double curvature = Maths.clamp(line - (yaw + Math.atan(n / AIM)) / TURN_IN, -tightest, tightest);
            double progress = dt * speed * Math.cos(yaw) / (1 - line * n);
            var next = states[k + 1];
            car.cruise(next, speed, curvature);
            next[racing.distance.index()] = s + progress;
            next[car.offset.index()] = n + dt * speed * Math.sin(yaw);
            next[car.heading.index()] = yaw + dt * speed * curvature - line * progress;
        }
    }

    /** Sets the state at a node. The later ones take a fading part of the change, so that the guess gets no kink. */
    private void startFrom(Trajectory guess, double[] state, int node) {
        var states = guess.states();
        for (int k = guess.stages(); k >= node; k--) {
            double part = Math.exp((model.horizon().time(node) - model.horizon().time(k)) / FADING);
            for (int i = 0; i < state.length; i++) {
                states[k][i] += part * (state[i] - states[node][i]);
            }
        }
    }

    /** The steering that explains the measured motion: the front axle supplies the force that the rear's slip does not. */
    private double evidentSteer(CarState state, double grip) {
        var carModel = model.envelope().model();
        var body = model.car().body();
        var demand = Demand.of(state.vx(), state.ay(), -state.pose().roll());
        double push = body.mass() * state.ax() + carModel.drag(state.vx());
        var rear = carModel.rear(demand, push);
        double rearSlip = (body.toRearAxle() * state.yawRate() - state.vy()) / state.vx();
        double rearForce = rearSlip
                * (rear.tyre().lateralSecant(rear.leftLoad(), Math.abs(rearSlip), grip)
                        + rear.tyre().lateralSecant(rear.rightLoad(), Math.abs(rearSlip), grip));
        return (state.vy() + body.toFrontAxle() * state.yawRate()) / state.vx()
                + carModel.front(demand, push).slipAngle(body.mass() * demand.lateral() - rearForce, grip);
    }

    /**
     * The actuators are taken to be where the plan being driven wanted them, now and until the dead time is over, unless
     * the car's motion says otherwise: another controller steers in its own way.
     */
    private void commit(Trajectory guess, Situation now, double correction) {
        var inputs = now.current().map(Plan::inputs).orElse(List.of());
        double mass = model.car().body().mass();
        for (int k = 0; k < 2 && !inputs.isEmpty(); k++) {
            var input =
                    PlannedInputs.at(inputs, now.car().time() + model.horizon().time(k));
            var state = guess.states()[k].clone();
            state[car.steer.index()] = input.steer();
            state[car.push.index()] = input.force() / mass;
            startFrom(guess, state, k);
        }
        if (now.car().vx() > EVIDENT_SPEED) {
            var state = guess.states()[0].clone();
            double surprise = evidentSteer(now.car(), now.gripMap().expectedAt(model.trackS(model.s(guess, 0))))
                    - state[car.steer.index()];
            state[car.steer.index()] += correction * (surprise - Maths.clamp(surprise, -STEER_DOUBT, STEER_DOUBT));
            startFrom(guess, state, 0);
        }
        for (int k = 0; k < guess.stages(); k++) {
            guess.inputs()[k][racing.steerRate.index()] = k == 0 ? 0 : rate(guess, k, car.steer);
            guess.inputs()[k][racing.pushRate.index()] = k == 0 ? 0 : rate(guess, k, car.push);
        }
        guess.parameters()[0][racing.commandedSteerRate.index()] = rate(guess, 0, car.steer);
        guess.parameters()[0][racing.commandedPushRate.index()] = rate(guess, 0, car.push);
    }

    private double rate(Trajectory guess, int k, Formulation.State state) {
        return (guess.states()[k + 1][state.index()] - guess.states()[k][state.index()])
                / model.horizon().duration(k);
    }

    /** Parallel to the line as far as the edges allow, slowing for its turns. */
    private void cruise(Trajectory guess, LineFrame.Place from, double firstSpeed) {
        var frame = model.frame();
        double halfWidth = model.car().body().width() / 2;
        double s = from.s();
        double n = from.n();
        double speed = Math.max(0, firstSpeed);
        for (int k = 0; k <= guess.stages(); k++) {
            var state = guess.states()[k];
            car.cruise(state, speed, frame.curvature(s));
            state[racing.distance.index()] = s;
            state[car.offset.index()] = n;
            double dt = model.horizon().duration(Math.min(k, guess.stages() - 1));
            s += speed * dt;
            n = Maths.clamp(n, frame.right(s) + halfWidth, frame.left(s) - halfWidth);
            speed = Maths.clamp(model.ceiling().at(s), speed - BRAKING * dt, speed);
        }
    }
}
