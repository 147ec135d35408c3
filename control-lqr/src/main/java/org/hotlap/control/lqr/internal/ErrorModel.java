package org.hotlap.control.lqr.internal;

import org.ejml.simple.SimpleMatrix;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;

/**
 * One tick of the bicycle model's errors at one speed, x⁺ = A x + B δ. The states are the offset to the left of the
 * plan, its rate, the error in yaw, its rate, and the angle of the wheels, which lags behind the command.
 */
record ErrorModel(SimpleMatrix a, SimpleMatrix b) {
    static final int STATES = 5;
    static final int WHEELS = 4;

    /**
     * A racing tyre works where its curve is flatter than at zero slip; these are the parts of that slope designed for.
     * The rear's is less, as it is under braking into a turn, where the car is unstable and the feedback matters most.
     */
    private static final double FRONT_SLOPE = 0.6;

    private static final double REAR_SLOPE = 0.46;

    static ErrorModel at(CarModel model, double speed) {
        var body = model.car().body();
        var straight = Demand.of(speed, 0, 0);
        double front = FRONT_SLOPE * model.front(straight, 0).corneringStiffness();
        double rear = REAR_SLOPE * model.rear(straight, 0).corneringStiffness();
        double m = body.mass();
        double iz = body.yawInertia();
        double sum = front + rear;
        double moment = rear * body.toRearAxle() - front * body.toFrontAxle();
        double damping = front * body.toFrontAxle() * body.toFrontAxle() + rear * body.toRearAxle() * body.toRearAxle();
        double quickness = 1 / Math.max(model.car().steering().lag(), Tick.PERIOD / 2);
        // The last row and column hold the command, constant over the tick.
        var rates = new SimpleMatrix(new double[][] {
            {0, 1, 0, 0, 0, 0},
            {0, -sum / (m * speed), sum / m, moment / (m * speed), front / m, 0},
            {0, 0, 0, 1, 0, 0},
            {0, moment / (iz * speed), -moment / iz, -damping / (iz * speed), front * body.toFrontAxle() / iz, 0},
            {0, 0, 0, 0, -quickness, quickness},
            {0, 0, 0, 0, 0, 0}
        });
        var step = exp(rates.scale(Tick.PERIOD));
        return new ErrorModel(
                step.extractMatrix(0, STATES, 0, STATES), step.extractMatrix(0, STATES, STATES, STATES + 1));
    }

    /** By scaling and squaring: e^M = (e^(M / 2¹⁰))^(2¹⁰). */
    private static SimpleMatrix exp(SimpleMatrix m) {
        int squarings = 10;
        var small = m.divide(1 << squarings);
        var result = SimpleMatrix.identity(m.getNumRows())
                .plus(small)
                .plus(small.mult(small).divide(2));
        for (int i = 0; i < squarings; i++) {
            result = result.mult(result);
        }
        return result;
    }
}
