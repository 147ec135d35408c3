package org.hotlap.safety;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.car.Car;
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
    static final double SLIP_MARGIN = 0.025;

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

    void accept(Wheels newest) {
        meter.accept(newest);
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
}
