package org.hotlap.car.dynamics;

import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/**
 * A disturbance observer on the tyres: by how much each axle's measured slip angle exceeds the one at which the model
 * gives the measured force. It takes up what the estimate leaves. An error in the tyres' peak shows only near that peak,
 * so the excess is b + p u⁷ for a part u of the grip in use, and goes as soon as the turn opens.
 */
public final class SlipObserver {
    /** The time constant, in seconds. */
    private static final double SMOOTHING = 0.7;

    /** The part of the grip in use is smoothed over this many seconds. */
    private static final double QUICK_SMOOTHING = 0.05;

    /** How much more readily p takes up an excess than b. */
    private static final double PEAK_WEIGHT = 100;

    /** Another turn has another surface, so p fades in this many seconds. */
    private static final double PEAK_LIFE = 4;

    /** A larger excess, in radians, is a slide and no error of the model. */
    private static final double MOST_EXCESS = 0.025;

    /** Below this speed in m/s, slip angles are unreliable. */
    private static final double SLOW = 5;

    /** After a longer gap between calls, in seconds, the yaw acceleration is unknown. */
    private static final double LONGEST_GAP = 0.1;

    private double lastTime = Double.NEGATIVE_INFINITY;
    private double lastYawRate;
    private final Excess front = new Excess();
    private final Excess rear = new Excess();
    private double lateral;

    private static final class Excess {
        private double bias;
        private double atPeak;

        /** The part of the axle's grip that each m/s² across the road takes. */
        private double usePerLateral;

        /** A step of normalised least mean squares. */
        void update(double measured, double lateral, double dt) {
            double shape = shape(lateral);
            double step = (Maths.clamp(measured, -MOST_EXCESS, MOST_EXCESS) - bias - atPeak * shape)
                    * dt
                    / SMOOTHING
                    / (1 + PEAK_WEIGHT * shape * shape);
            bias += step;
            atPeak += step * PEAK_WEIGHT * shape - atPeak * dt / PEAK_LIFE;
        }

        void load(AxleForces.Force force, double mass, double grip, double dt) {
            usePerLateral += (mass / force.lateralPeak(grip) - usePerLateral) * Math.min(1, dt / QUICK_SMOOTHING);
        }

        double at(double lateral) {
            return Maths.clamp(bias + atPeak * shape(lateral), -MOST_EXCESS, MOST_EXCESS);
        }

        private double shape(double lateral) {
            double use = Maths.clamp(usePerLateral * lateral, -1, 1);
            double cube = use * use * use;
            return cube * cube * use;
        }
    }

    /** Takes the newest state, and the road wheels' angle. The latter matters only to {@link #front}. */
    public void update(CarModel model, CarState car, double steer, double grip) {
        double dt = car.time() - lastTime;
        double moment = model.car().body().yawInertia() * (car.yawRate() - lastYawRate) / dt;
        lastTime = car.time();
        lastYawRate = car.yawRate();
        if (!(dt > 0 && dt < LONGEST_GAP)) {
            return;
        }
        double frontExcess = 0;
        double rearExcess = 0;
        if (car.vx() > SLOW) {
            var axles = AxleForces.of(
                    model, car.vx(), car.ax(), car.ay(), -car.pose().roll(), moment, steer);
            var body = model.car().body();
            frontExcess = steer
                    - Math.atan((car.vy() + body.toFrontAxle() * car.yawRate()) / car.vx())
                    - axles.front().slipAngle(grip);
            rearExcess = (body.toRearAxle() * car.yawRate() - car.vy()) / car.vx()
                    - axles.rear().slipAngle(grip);
            double frontMass = body.mass() * body.toRearAxle() / body.wheelbase();
            front.load(axles.front(), frontMass, grip, dt);
            rear.load(axles.rear(), body.mass() - frontMass, grip, dt);
        }
        lateral += (Demand.of(car.vx(), car.ay(), -car.pose().roll()).lateral() - lateral)
                * Math.min(1, dt / QUICK_SMOOTHING);
        front.update(frontExcess, lateral, dt);
        rear.update(rearExcess, lateral, dt);
    }

    /** In radians, positive where the front slips more to the left than the model says. */
    public double front() {
        return front.at(lateral);
    }

    public double rear() {
        return rear.at(lateral);
    }

    /** The part of the rear's excess that is there at any force, which is mostly an error in the state's sideslip. */
    public double rearBias() {
        return rear.bias;
    }

    /** The steering that makes up for both axles' excess in a turn. */
    public double steering(Demand turn) {
        return front.at(turn.lateral()) - rear.at(turn.lateral());
    }
}
