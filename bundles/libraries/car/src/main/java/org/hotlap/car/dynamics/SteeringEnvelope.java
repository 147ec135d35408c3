package org.hotlap.car.dynamics;

import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** The steering angles that the tyres can follow. */
public final class SteeringEnvelope {
    /** Below this speed in m/s, only the lock bounds the steering. */
    private static final double SLOW = 6;

    /** The front tyres are kept within this multiple of the slip angle at which their grip peaks. */
    private static final double MOST_FRONT_SLIP = 1.1;

    /** Between these multiples of the rear's peak slip angle, the front's share in the turn is taken back to nothing. */
    private static final double FADE_FROM = 0.8;

    private static final double FADE_TO = 1.3;

    private SteeringEnvelope() {}

    /** The nearest angle within the lock that neither pushes the front tyres far past their peak nor turns in on a sliding rear. */
    public static double limit(CarModel model, double steer, CarState car, double grip) {
        var body = model.car().body();
        double lock = model.car().steering().maxAngle();
        double bounded = steer;
        if (car.vx() > SLOW) {
            var demand = Demand.of(car.vx(), car.ay(), -car.pose().roll());
            double peak = model.front(demand, 0).peakSlipAngle(grip);
            double rearSlip = (body.toRearAxle() * car.yawRate() - car.vy())
                    / car.vx()
                    / model.rear(demand, 0).peakSlipAngle(grip);
            double rolling = (car.vy() + body.toFrontAxle() * car.yawRate()) / car.vx();
            bounded = Maths.clamp(
                    steer, rolling - peak * frontSlipAllowed(-rearSlip), rolling + peak * frontSlipAllowed(rearSlip));
        }
        return Maths.clamp(bounded, -lock, lock);
    }

    /** Towards one side, where the rear slips so much that way; both are multiples of their peaks. */
    private static double frontSlipAllowed(double rearSlip) {
        return MOST_FRONT_SLIP * Maths.clamp((FADE_TO - rearSlip) / (FADE_TO - FADE_FROM), 0, 1);
    }
}
