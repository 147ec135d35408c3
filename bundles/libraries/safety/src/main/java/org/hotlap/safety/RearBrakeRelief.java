package org.hotlap.safety;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.WheelSlips;

/**
 * Eases the brakes before the rear tyres reach their peak. Near it they have little cornering stiffness left, and the
 * faster the car, the sooner it then diverges.
 */
final class RearBrakeRelief {
    /** It acts from the first speed in m/s, and in full from the second. */
    private static final double STABLE_SPEED = 25;

    private static final double UNSTABLE_SPEED = 60;

    /** On a straight the rear may have this part of the slip at its peak. A turn takes its share of that, down to the second part. */
    private static final double STRAIGHT_PART = 0.85;

    private static final double LEAST_PART = 0.3;

    /** The brakes ease by so much for each part of excess slip, but by no more than a part, since the car may need them. */
    private static final double GAIN = 0.6;

    private static final double MOST_ON_STRAIGHT = 0.25;
    private static final double MOST_IN_TURN = 0.6;

    /** They come back at this rate in 1/s. */
    private static final double RECOVERY = 0.4;

    private final double peakSlip;
    private double eased;

    /** For tyres whose force peaks at a slip ratio, on the filed grip. */
    RearBrakeRelief(double peakSlip) {
        this.peakSlip = peakSlip;
    }

    /** The part of the wanted braking that is left. It has to be asked at every tick. */
    double left(WheelSlips slips, CarModel model, CarState car, double grip) {
        eased = Math.max(0, eased - Tick.PERIOD * RECOVERY);
        double fast = Maths.clamp((car.vx() - STABLE_SPEED) / (UNSTABLE_SPEED - STABLE_SPEED), 0, 1);
        if (fast > 0 && slips.rear() < -LEAST_PART * grip * peakSlip) {
            var turn = Demand.of(car.vx(), car.ay(), -car.pose().roll());
            double push = model.car().body().mass() * car.ax() + model.drag(car.vx());
            double use = Math.min(
                    1,
                    Math.abs(model.rearForce(turn))
                            / (grip * model.rear(turn, push).lateralPeak() + 1));
            double allowed = grip * peakSlip * Math.max(LEAST_PART, STRAIGHT_PART * Math.sqrt(1 - use * use));
            double most = MOST_ON_STRAIGHT + use * (MOST_IN_TURN - MOST_ON_STRAIGHT);
            eased = Math.max(eased, Math.min(most, fast * GAIN * (-slips.rear() / allowed - 1)));
        }
        return 1 - eased;
    }
}
