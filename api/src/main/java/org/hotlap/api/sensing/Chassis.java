package org.hotlap.api.sensing;

/**
 * What the drive-by-wire unit reports.
 *
 * @param steer the road-wheel angle in radians, positive to the left
 * @param throttle from 0 to 1
 * @param brake from 0 to 1
 * @param gear from 1
 * @param engineSpeed in rad/s
 * @param pushToPass whether push-to-pass is on
 * @param pushToPassLeft for how many seconds more it can be; zero if it is not permitted, or the car has none
 * @param throttleLimit the most throttle that the unit now passes on; zero if it reports no limit
 */
public record Chassis(
        Sensor sensor,
        double time,
        double steer,
        double throttle,
        double brake,
        int gear,
        double engineSpeed,
        boolean pushToPass,
        double pushToPassLeft,
        double throttleLimit)
        implements Reading {
    /** Of a car without push-to-pass. */
    public Chassis(
            Sensor sensor, double time, double steer, double throttle, double brake, int gear, double engineSpeed) {
        this(sensor, time, steer, throttle, brake, gear, engineSpeed, false, 0, 0);
    }

    /** The same report with another angle of the road wheels, in radians. */
    public Chassis withSteer(double other) {
        return new Chassis(
                sensor, time, other, throttle, brake, gear, engineSpeed, pushToPass, pushToPassLeft, throttleLimit);
    }

    /** The same report with another state of push-to-pass. */
    public Chassis withPushToPass(boolean on, double left, double limit) {
        return new Chassis(sensor, time, steer, throttle, brake, gear, engineSpeed, on, left, limit);
    }
}
