package org.hotlap.safety;

import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.WheelSlips;
import org.jspecify.annotations.Nullable;

/**
 * Measures the wheels' slip. A radius that is 1% out would pass for a quarter of the slip at which grip peaks, so each
 * axle's is learned while its tyres have little to do.
 */
final class WheelSlipMeter {
    private static final WheelSlips ROLLING = new WheelSlips(0, 0, 0, 0);

    /** Below this speed in m/s, and for wheel speeds that are older than this in seconds, there is no measurement. */
    private static final double SLOW = 4;

    private static final double FRESH = 0.05;

    /** Radii are learned from this speed in m/s, below this lateral acceleration in m/s², and below this part of the driven axle's grip. */
    private static final double LEARNING_SPEED = 10;

    private static final double GENTLE_TURN = 6;
    private static final double GENTLE_DRIVE = 0.6;

    /** Over so many ticks, and up to this error. More is a fault of the sensor. */
    private static final int MEMORY = 300;

    private static final double MOST_ERROR = 0.04;

    private @Nullable Wheels wheels;
    private double frontError;
    private double rearError;
    private int samples;

    void accept(Wheels newest) {
        wheels = newest;
    }

    /** No slip where none is measured. {@code force} is that of engine and brakes, in newtons. */
    WheelSlips measure(CarModel model, CarState car, Chassis chassis, double force) {
        if (wheels == null || car.time() - wheels.time() >= FRESH || car.vx() <= SLOW) {
            return ROLLING;
        }
        var raw = WheelSlips.of(wheels, car, chassis.steer(), model.car().body());
        if (chassis.brake() < 0.01 && car.vx() > LEARNING_SPEED && Math.abs(car.ay()) < GENTLE_TURN) {
            learn(raw, model.rear(Demand.of(car.vx(), 0, 0), force), force);
        }
        return new WheelSlips(
                raw.frontLeft() - frontError,
                raw.frontRight() - frontError,
                raw.rearLeft() - rearError,
                raw.rearRight() - rearError);
    }

    private void learn(WheelSlips raw, Axle rear, double force) {
        if (Math.abs(force) < GENTLE_DRIVE * rear.longitudinalPeak()) {
            double driven = force / (2 * rear.tyre().slipStiffness(rear.load() / 2));
            samples = Math.min(samples + 1, MEMORY);
            frontError += (Maths.clamp(raw.front(), -MOST_ERROR, MOST_ERROR) - frontError) / samples;
            rearError += (Maths.clamp(raw.rear() - driven, -MOST_ERROR, MOST_ERROR) - rearError) / samples;
        }
    }
}
