package org.hotlap.safety;

import org.hotlap.api.car.Brakes;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/**
 * Lets the brakes come on no faster than the steering can follow. In a fast turn, braking takes side force from the rear
 * tyres and turns the car in. The steering answers later than the brakes act, so a step would start a slide.
 */
public final class BrakeRamp {
    /** It acts from the first speed in m/s, and in full from the second. */
    private static final double STABLE_SPEED = 35;

    private static final double UNSTABLE_SPEED = 70;

    /** In a turn at the limit, braking rises to all of the rear's grip in this many times the time by which the steering is later. */
    private static final double LATENCIES = 10;

    /** The braking force in newtons that was last allowed. */
    private double braking;

    BrakeRamp() {}

    /**
     * The seconds in which braking rises to all of the rear's grip.
     *
     * @param use the part of the grip that the turn takes
     */
    public static double riseTime(double speed, double use, double steeringLatency, Brakes brakes) {
        double fast = Maths.clamp((speed - STABLE_SPEED) / (UNSTABLE_SPEED - STABLE_SPEED), 0, 1);
        double later = Math.max(0, steeringLatency - brakes.delay() - brakes.lag());
        return LATENCIES * later * fast * Math.min(1, use * use);
    }

    /** The nearest force along the road to the one wanted, in newtons. It has to be asked at every tick. */
    double limit(double force, CarModel model, CarState car, double grip) {
        double wanted = Math.max(0, -force);
        if (wanted > braking) {
            var turn = Demand.of(car.vx(), car.ay(), -car.pose().roll());
            double rear = grip * model.rear(turn, 0).lateralPeak() + 1;
            var steering = model.car().steering();
            double time = riseTime(
                    car.vx(),
                    Math.abs(model.rearForce(turn)) / rear,
                    steering.latency(),
                    model.car().brakes());
            wanted = Math.min(wanted, braking + rear * Tick.PERIOD / time);
        }
        braking = wanted;
        return Math.max(force, -braking);
    }
}
