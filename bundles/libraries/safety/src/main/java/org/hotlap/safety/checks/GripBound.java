package org.hotlap.safety.checks;

import org.hotlap.api.car.Car;
import org.hotlap.car.Demand;

/** A generous upper bound on the tyres' grip, for rejecting what no car could do. */
final class GripBound {
    private final Car car;
    private final double friction;
    private final double downforcePerSpeedSquared;

    GripBound(Car car) {
        this.car = car;
        friction = Math.max(
                car.frontTyre().lateral().friction(), car.rearTyre().lateral().friction());
        var aero = car.aero();
        downforcePerSpeedSquared = 0.5
                * aero.airDensity()
                * (aero.frontDownforceArea() + aero.rearDownforceArea())
                / car.body().mass();
    }

    /** How many times the tyres' grip a turn would take. */
    double use(double speed, double curvature, double banking) {
        var demand = Demand.turning(speed, curvature, banking);
        double load = Math.max(demand.normal(), 0) + downforcePerSpeedSquared * speed * speed;
        return Math.abs(demand.lateral()) / (friction * load + Double.MIN_NORMAL);
    }

    /** The same for the turn that the wheels point along, on level ground. */
    double useOfSteering(double speed, double steer) {
        return use(speed, steer / car.body().wheelbase(), 0);
    }
}
