package org.hotlap.api.car;

import java.util.List;

/**
 * Engine and gearbox.
 *
 * @param torque the engine map, by rising engine speed; its last row is the redline
 * @param gears the ratios, from first gear up
 * @param finalDrive the ratio after the gearbox
 * @param efficiency the part of the engine's driving torque that reaches the wheels
 * @param lag the time constant from throttle to torque, in seconds
 * @param shiftTime how long a gear change interrupts the torque, in seconds
 * @param pushToPass the extra power that it has on request
 */
public record Powertrain(
        List<Torque> torque,
        List<Double> gears,
        double finalDrive,
        double efficiency,
        double lag,
        double shiftTime,
        PushToPass pushToPass) {
    public Powertrain {
        torque = List.copyOf(torque);
        gears = List.copyOf(gears);
    }

    /** Without push-to-pass. */
    public Powertrain(
            List<Torque> torque,
            List<Double> gears,
            double finalDrive,
            double efficiency,
            double lag,
            double shiftTime) {
        this(torque, gears, finalDrive, efficiency, lag, shiftTime, PushToPass.NONE);
    }

    /**
     * One row of the engine map: the torque in N m with the throttle closed, half open and fully open.
     *
     * @param engineSpeed in rad/s
     */
    public record Torque(double engineSpeed, double closed, double half, double full) {}
}
