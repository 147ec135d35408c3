package org.hotlap.driver.internal.rules;

import org.hotlap.api.car.Car;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Envelope;

/** The operator's speed. A lower one holds at once; a higher one only as far as the turn that the car is in allows. */
final class OperatorSpeed {
    /** The part of the estimated grip up to which a turn lets the speed rise. */
    private static final double GRIP_USE = 0.7;

    private final Envelope envelope;
    private double wanted;
    private double granted;

    OperatorSpeed(Car car, double speed) {
        envelope = Envelope.forDriving(car);
        wanted = speed;
        granted = speed;
    }

    void set(double speed) {
        wanted = speed;
        granted = Math.min(granted, speed);
    }

    double limit(CarState car, double grip) {
        if (granted < wanted) {
            double curvature = car.yawRate() / Math.max(car.speed(), 1);
            var limits = envelope.withGrip(GRIP_USE * grip);
            double allowed = limits.maxSpeed(curvature, -car.pose().roll());
            // Where the car is as good as straight, the planner's own care for the turns ahead takes over.
            boolean straight = limits.maxSpeed(curvature, 0) >= limits.maxSpeed(0, 0) - 1;
            granted = straight ? wanted : Math.max(granted, Math.min(wanted, allowed));
        }
        return granted;
    }
}
