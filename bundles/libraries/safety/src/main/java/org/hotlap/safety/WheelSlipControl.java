package org.hotlap.safety;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.TyreModel;
import org.hotlap.car.dynamics.WheelSlips;

/**
 * Anti-lock braking and traction control. The car has one brake pedal and one throttle, so the one wheel that slips
 * most limits the force of all.
 */
final class WheelSlipControl {
    /** A wheel locks or spins past the slip at which its grip peaks by this much. */
    private static final double SLIP_MARGIN = 0.025;

    private static final double MOST_SLIP = 0.16;

    /** At their peak slip angle, the front wheels give up this part of that slip. */
    private static final double FOR_STEERING = 0.6;

    /** A wheel locks quickly, so its slip counts as it will be in this many seconds, by when the brakes can have eased. */
    private static final double FORESIGHT = 0.08;

    private final double slipLimit;
    private final ForceCap braking = new ForceCap(FORESIGHT);
    private final ForceCap driving = new ForceCap(0);
    private final WheelSlipMeter meter = new WheelSlipMeter();
    private final RearBrakeRelief relief;

    WheelSlipControl(Car car) {
        var tyre = new TyreModel(car.rearTyre());
        double load = car.rearTyre().nominalLoad();
        DoubleUnaryOperator force = slip -> slip * tyre.longitudinalSecant(load, slip, 1);
        slipLimit = SLIP_MARGIN
                + Maths.largest(
                        0,
                        MOST_SLIP - SLIP_MARGIN,
                        1e-3,
                        slip -> force.applyAsDouble(slip + 0.005) > force.applyAsDouble(slip));
        relief = new RearBrakeRelief(slipLimit - SLIP_MARGIN);
    }

    void hear(Wheels newest) {
        meter.hear(newest);
    }

    /** The nearest force along the road to the one wanted, in newtons, under which the wheels keep rolling. */
    double limit(double force, CarModel model, CarState car, double grip, Chassis chassis) {
        double acting = model.engine()
                        .force(
                                car.speed(),
                                model.engine().nearestGear(chassis.gear()),
                                chassis.throttle(),
                                chassis.pushToPass())
                - chassis.brake() * model.car().brakes().maxForce();
        var slips = meter.measure(model, car, chassis, acting);
        double left = relief.left(slips, model, car, grip);
        return Maths.clamp(
                force < 0 ? force * left : force,
                -braking.step(-acting, lockingExcess(slips, model, car, grip, chassis), Math.abs(car.ay())),
                driving.step(acting, slips.most() - slipLimit, Math.abs(car.ay())));
    }

    /** A front tyre that brakes at its peak gives no side force. So the more it is steered, the less it may slip. */
    private double lockingExcess(WheelSlips slips, CarModel model, CarState car, double grip, Chassis chassis) {
        double excess = -slips.least() - slipLimit;
        double front = -slips.front() - slipLimit;
        if (front + FOR_STEERING * slipLimit <= excess) {
            return excess;
        }
        double angle =
                chassis.steer() - (car.vy() + model.car().body().toFrontAxle() * car.yawRate()) / Math.max(car.vx(), 1);
        double peak = model.front(Demand.of(car.vx(), car.ay(), -car.pose().roll()), 0)
                .peakSlipAngle(grip);
        return Math.max(excess, front + FOR_STEERING * slipLimit * Math.min(1, Math.abs(angle) / peak));
    }

    /** Finds the force in one direction that the wheels can just take. */
    private static final class ForceCap {
        /** When a wheel begins to slip, this part of the force is kept. */
        private static final double KEPT = 0.94;

        /**
         * While it slips, so much more is released for each unit of excess slip, up to this part. A tyre that slides has only half
         * of its peak force, and its wheel turns again only under less than that.
         */
        private static final double RELEASE = 5;

        private static final double MOST_RELEASE = 0.85;

        /** The slip's rate is smoothed over this many seconds. */
        private static final double SMOOTHING = 0.04;

        /** It is foreseen from this much below the limit. Further down, the slip only grows with the force. */
        private static final double NEAR = 1.4 * SLIP_MARGIN;

        /** The rates in 1/s at which the cap falls while the slip grows, and rises once it has gripped. */
        private static final double FALLING = 0.4;

        private static final double RISING = 0.15;
        /** The inner wheel regains its load as a turn opens, so the cap rises by this part for each m/s² less of it. */
        private static final double OPENING = 0.08;

        /** In newtons. A wheel that slips under less force has another cause, such as a faulty sensor. */
        private static final double LEAST_FORCE = 800;

        /** For so many ticks after a release the force is still building up, and says nothing of what the wheels can take. */
        private static final int REAPPLYING = 10;

        /** The cap is lifted after so many ticks without slip. */
        private static final int MEMORY = 150;

        private final double foresight;
        private double cap = Double.POSITIVE_INFINITY;
        private int ticksSinceSlip = MEMORY;
        private double lastExcess = Double.NaN;
        private double growth;
        private double leastLateral;

        ForceCap(double foresight) {
            this.foresight = foresight;
        }

        double step(double acting, double excessNow, double lateral) {
            growth += Double.isNaN(lastExcess) ? 0 : (excessNow - lastExcess - growth * Tick.PERIOD) / SMOOTHING;
            lastExcess = excessNow;
            double excessSlip = excessNow + (excessNow > -NEAR ? foresight * growth : 0);
            if (excessSlip > 0 && (acting > LEAST_FORCE || ticksSinceSlip == 0)) {
                cap = Math.max(
                        LEAST_FORCE,
                        ticksSinceSlip == 0
                                ? cap * (1 - (growth > 0 ? FALLING * Tick.PERIOD : 0))
                                : ticksSinceSlip < REAPPLYING ? cap : KEPT * Math.min(cap, acting));
                ticksSinceSlip = 0;
                leastLateral = lateral;
                return cap * (1 - Math.min(MOST_RELEASE, RELEASE * excessSlip));
            }
            ticksSinceSlip = Math.min(ticksSinceSlip + 1, MEMORY);
            double opened = Math.max(0, leastLateral - lateral);
            leastLateral -= opened;
            cap = ticksSinceSlip < MEMORY
                    ? cap * (1 + RISING * Tick.PERIOD + OPENING * opened)
                    : Double.POSITIVE_INFINITY;
            return cap;
        }
    }
}
