package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import org.hotlap.api.car.Car;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.YawResistance;

/**
 * The speed up to which the steering can hold the car. Above its critical speed a car that oversteers diverges, and
 * feedback keeps up only if that is slow against the steering's latency.
 */
final class StableSpeed {
    /** The most that a disturbance may grow within the latency, as the exponent λ τ. */
    private static final double MOST_GROWTH = 0.3;

    /** That bound leaves room for this relative error of an axle's stiffness. */
    private static final double TOLERATED = 0.12;

    private static final double SLOWEST = 15;
    private static final double FASTEST = 120;

    /** The differential is taken in a turn of so many m/s². */
    private static final double TURNING = 7;

    private final CarModel filed;
    private final double caution;

    /** The moment with which the differential resists each rad/s of yaw, at each whole m/s. The stiffnesses are estimated beside it. */
    private final double[] yawDamping = new double[(int) FASTEST + 1];

    private CarEstimate estimate = CarEstimate.AS_FILED;
    private double limit = Double.NaN;

    StableSpeed(Car car, double caution) {
        this.caution = caution;
        filed = new CarModel(car);
        Arrays.setAll(yawDamping, at -> {
            double speed = Math.max(at, SLOWEST);
            return YawResistance.moment(filed, Demand.of(speed, TURNING, 0), filed.drag(speed), 1) * speed / TURNING;
        });
    }

    /** In m/s, for a front that is {@code caution} deviations stiffer than estimated, and a rear that is as much softer. */
    double limit(CarEstimate newest) {
        if (Double.isNaN(limit) || !newest.equals(estimate)) {
            estimate = newest;
            var steering = filed.car().steering();
            double latency = steering.latency() + estimate.steeringDelay().value();
            double speed = Maths.largest(SLOWEST, FASTEST, 0.5, at -> growthRate(at) * latency < MOST_GROWTH);
            limit = speed < filed.engine().redlineSpeed() ? speed : Double.POSITIVE_INFINITY;
        }
        return limit;
    }

    private double margin(Uncertain stiffness) {
        return 1 + caution * Math.max(0, stiffness.deviation() / stiffness.value() - TOLERATED);
    }

    /** The larger root of λ² + a λ + b = 0, for the linear single-track model. */
    private double growthRate(double speed) {
        var body = filed.car().body();
        var demand = Demand.of(speed, 0, 0);
        double front = filed.front(demand, 0).corneringStiffness()
                * estimate.frontStiffness().value()
                * margin(estimate.frontStiffness());

        double rear = filed.rear(demand, 0).corneringStiffness()
                * estimate.rearStiffness().value()
                / margin(estimate.rearStiffness());
        double a = ((front + rear) / body.mass()
                                + (front * Math.pow(body.toFrontAxle(), 2) + rear * Math.pow(body.toRearAxle(), 2))
                                        / body.yawInertia())
                        / speed
                + yawDamping[(int) speed] / body.yawInertia();
        double b = (front * rear * Math.pow(body.wheelbase() / speed, 2) / body.mass()
                        + rear * body.toRearAxle()
                        - front * body.toFrontAxle()
                        + yawDamping[(int) speed] * (front + rear) / (body.mass() * speed))
                / body.yawInertia();
        return -a / 2 + Math.sqrt(Math.max(0, a * a / 4 - b));
    }
}
