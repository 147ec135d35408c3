package org.hotlap.vehicle.link;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.vehicle.Gauge;

/**
 * The drive-by-wire unit's own units and rules, which are settings of every link.
 *
 * @param steeringRatio degrees of the motor for one of the road wheels
 * @param steeringLimit of the motor, in degrees
 * @param fullBrake the pressure that stands for a brake of 1, in kPa
 * @param frontBrake whether that is the pressure of the front brakes, and not that of both axles together
 * @param ignoredGauges those that the car fills with placeholders
 * @param counterModulus rolling counters run from 0 to one less than this
 * @param carNumber as race control knows the car
 */
public record DriveByWire(
        double steeringRatio,
        double steeringLimit,
        double fullBrake,
        boolean frontBrake,
        Set<Gauge> ignoredGauges,
        int counterModulus,
        int carNumber) {

    public static final List<String> KEYS = List.of(
            "steering_ratio",
            "steering_limit_deg",
            "full_brake_kpa",
            "brake_command",
            "ignore_gauges",
            "counter_modulus",
            "car_number");

    /** In m/s and rad/s. */
    public static final double KMH = 1 / 3.6;

    public static final double MPH = 0.44704;
    public static final double RPM = Math.PI / 30;

    /** A full pedal on the bus. */
    public static final double PER_CENT = 100;

    public static DriveByWire read(LinkContext context) {
        return new DriveByWire(
                context.find("steering_ratio").map(node -> node.number(1, 100)).orElse(15.0),
                context.find("steering_limit_deg")
                        .map(node -> node.number(1, 1000))
                        .orElse(210.0),
                context.find("full_brake_kpa")
                        .map(node -> node.number(100, 20_000))
                        .orElse(6000.0),
                context.find("brake_command")
                        .map(node -> node.oneOf(List.of("total", "front"), word -> word)
                                .equals("front"))
                        .orElse(false),
                context.find("ignore_gauges").stream()
                        .flatMap(node -> node.items().stream())
                        .flatMap(node -> gauges(node).stream())
                        .collect(Collectors.toUnmodifiableSet()),
                context.find("counter_modulus")
                        .map(node -> node.integer(2, 256))
                        .orElse(8),
                context.find("car_number").map(node -> node.integer(0, 255)).orElse(1));
    }

    /** The motor's angle in degrees for one of the road wheels in radians, within the limit. */
    public double motorAngle(double steer) {
        return limited(Math.toDegrees(steer) * steeringRatio);
    }

    /** The road wheels' angle in radians. */
    public double steer(double motorAngle) {
        return Math.toRadians(motorAngle / steeringRatio);
    }

    /** The road wheels' angle in radians that a command gives, within the motor's limit. */
    public double commandedSteer(double motorAngle) {
        return steer(limited(motorAngle));
    }

    /** In kPa, as a single command has it. */
    public double pressure(double brake) {
        return brake * fullBrake;
    }

    /** In kPa, of either axle. */
    public double axlePressure(double brake) {
        return pressure(brake) / (frontBrake ? 1 : 2);
    }

    /** From 0 to 1, for the pressures of the two axles. */
    public double brake(double front, double rear) {
        return brake(frontBrake ? front : front + rear);
    }

    /** From 0 to 1. */
    public double brake(double pressure) {
        return Math.max(0, Math.min(1, pressure / fullBrake));
    }

    public int counter(long sequence) {
        return Math.floorMod(sequence, counterModulus);
    }

    private double limited(double motorAngle) {
        return Math.max(-steeringLimit, Math.min(steeringLimit, motorAngle));
    }

    private static List<Gauge> gauges(Node name) {
        var byName = new TreeMap<>(Map.of("tyre_pressures", Gauge.TYRE_PRESSURES));
        Stream.of(Gauge.values()).forEach(gauge -> byName.put(gauge.name().toLowerCase(Locale.ROOT), List.of(gauge)));
        return name.oneOf(byName.entrySet(), Map.Entry::getKey).getValue();
    }
}
