package org.hotlap.vehicle.link;

import java.util.List;

/**
 * The drive-by-wire unit's own units and rules, which are settings of every link.
 *
 * @param steeringRatio degrees of the motor for one of the road wheels
 * @param steeringLimit of the motor, in degrees
 * @param fullBrake the pressure that stands for a brake of 1, in kPa
 * @param counterModulus rolling counters run from 0 to one less than this
 * @param carNumber as race control knows the car
 */
public record DriveByWire(
        double steeringRatio, double steeringLimit, double fullBrake, int counterModulus, int carNumber) {

    public static final List<String> KEYS =
            List.of("steering_ratio", "steering_limit_deg", "full_brake_kpa", "counter_modulus", "car_number");

    /** In m/s and rad/s. */
    public static final double KMH = 1 / 3.6;

    public static final double MPH = 0.44704;
    public static final double RPM = Math.PI / 30;

    public static DriveByWire read(LinkContext context) {
        return new DriveByWire(
                context.find("steering_ratio").map(node -> node.number(1, 100)).orElse(15.0),
                context.find("steering_limit_deg")
                        .map(node -> node.number(1, 1000))
                        .orElse(210.0),
                context.find("full_brake_kpa")
                        .map(node -> node.number(100, 20_000))
                        .orElse(6000.0),
                context.find("counter_modulus")
                        .map(node -> node.integer(2, 256))
                        .orElse(8),
                context.find("car_number").map(node -> node.integer(0, 255)).orElse(1));
    }

    /** The motor's angle in degrees for one of the road wheels in radians, within the limit. */
    public double motorAngle(double steer) {
        return Math.max(-steeringLimit, Math.min(steeringLimit, Math.toDegrees(steer) * steeringRatio));
    }

    /** The road wheels' angle in radians. */
    public double steer(double motorAngle) {
        return Math.toRadians(motorAngle / steeringRatio);
    }

    /** In kPa, of both axles together. */
    public double pressure(double brake) {
        return brake * fullBrake;
    }

    /** From 0 to 1. */
    public double brake(double pressure) {
        return Math.max(0, Math.min(1, pressure / fullBrake));
    }

    public int counter(long sequence) {
        return Math.floorMod(sequence, counterModulus);
    }
}
