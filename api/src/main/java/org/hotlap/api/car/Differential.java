package org.hotlap.api.car;

/**
 * How the rear wheels share the axle's torque. Each gets half, and up to max(preload, lock × axle torque) then passes
 * from the faster to the slower.
 *
 * @param paired whether there is no model of it: each axle's wheels then slip alike, as if on the car's centre line
 * @param preload in N m
 * @param driveLock the lock while the engine drives
 * @param coastLock the lock while it brakes
 */
public record Differential(boolean paired, double preload, double driveLock, double coastLock) {
    /** Both wheels of an axle turn together. */
    public static final Differential PAIRED = new Differential(true, 0, 0, 0);

    /** Both wheels always get the same torque. */
    public static final Differential OPEN = limitedSlip(0, 0, 0);

    /** A clutch-type limited-slip differential. */
    public static Differential limitedSlip(double preload, double driveLock, double coastLock) {
        return new Differential(false, preload, driveLock, coastLock);
    }

    /** The most torque that passes between the wheels, in N m. */
    public double lockingTorque(double axleTorque) {
        return Math.max(preload, axleTorque > 0 ? driveLock * axleTorque : -coastLock * axleTorque);
    }
}
