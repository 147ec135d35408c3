package org.hotlap.control.lqr.internal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hotlap.api.Settings;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/**
 * The feedback gains, solved once per speed bracket and interpolated between them. They act on the errors as predicted
 * for the time at which a command takes effect, so they also weigh the commands that are still on their way.
 */
final class GainSchedule {
    /** The width of a bracket, and the lowest speed designed for, in m/s. */
    private static final double BRACKET = 5;

    /** The speed at which the steering tolerance is stated, in m/s. */
    private static final double STATED_SPEED = 40;

    private final double[] @Nullable [] gains;
    private final IntFunction<double[]> designer;

    /** For a delay of so many ticks. A prediction over a long one is less sure, so steering is then used more sparingly. */
    GainSchedule(CarModel model, Settings settings, int delay, double promptness) {
        gains = new double[(int) (model.engine().redlineSpeed() / BRACKET) + 2][];
        designer = i -> design(model, settings, BRACKET * (i + 1), delay, promptness);
    }

    /** Solves every bracket now. Otherwise each is solved when it is first needed. */
    void solveAll() {
        IntStream.range(0, gains.length).forEach(this::bracket);
    }

    private double[] bracket(int i) {
        var known = gains[i];
        if (known == null) {
            known = designer.apply(i);
            gains[i] = known;
        }
        return known;
    }

    /** The steering for the model's states followed by the delayed corrections, newest first. */
    double feedback(double speed, double[] state) {
        double position = Maths.clamp(speed / BRACKET - 1, 0, gains.length - 1);
        int low = Math.min((int) position, gains.length - 2);
        double part = position - low;
        double[] slower = bracket(low);
        double[] faster = bracket(low + 1);
        double steer = 0;
        for (int i = 0; i < state.length; i++) {
            steer -= (slower[i] + part * (faster[i] - slower[i])) * state[i];
        }
        return steer;
    }

    private static double[] design(CarModel car, Settings settings, double speed, int delay, double promptness) {
        var model = ErrorModel.at(car, speed);
        double lookAhead = settings.get(LqrStrategy.LOOK_AHEAD) + speed * settings.get(LqrStrategy.LOOK_AHEAD_TIME);
        double offset = 1 / settings.get(LqrStrategy.OFFSET);
        var outputs = new SimpleMatrix(new double[][] {
            {offset, 0, offset * lookAhead, 0, 0},
            {0, 1 / settings.get(LqrStrategy.DRIFT), 0, 0, 0},
            {0, 0, 0, 1 / settings.get(LqrStrategy.YAW_RATE), 0}
        });
        double steer = settings.get(LqrStrategy.STEER) * STATED_SPEED / speed * promptness * Math.sqrt(promptness);
        var gain = Riccati.gain(
                model.a(), model.b(), outputs.transpose().mult(outputs), SimpleMatrix.diag(1 / (steer * steer)));

        // After n ticks, x = Aⁿ x₀ + Σ Aᵏ B u₋ₖ₋₁.
        double[] all = new double[ErrorModel.STATES + delay];
        for (int k = 0; k < delay; k++) {
            all[ErrorModel.STATES + k] = gain.mult(model.b()).get(0);
            gain = gain.mult(model.a());
        }
        System.arraycopy(gain.toArray2()[0], 0, all, 0, ErrorModel.STATES);
        return all;
    }
}
