package org.hotlap.fit.internal.model;

import java.util.Arrays;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.log.LogWindow;

/** What reaches the wheels at each step of a window: the logged inputs after their delays and lags. */
public record Inputs(double[] steer, double[] throttle, double[] brake) {
    /** A lag is given this many steps before the window to settle. */
    private static final int SETTLING_STEPS = 30;

    public static Inputs of(LogWindow window, ParameterSet parameters) {
        var car = parameters.base();
        double[] steer = delayed(
                window.steering(),
                car.steering().delay() + parameters.value(Parameter.STEERING_LATENESS),
                car.steering().lag());
        double[] brake =
                delayed(window.brake(), car.brakes().delay(), car.brakes().lag());
        double scale = parameters.value(Parameter.STEERING_SCALE);
        double offset = parameters.value(Parameter.STEERING_OFFSET);
        double brakeScale = parameters.value(Parameter.BRAKE_SCALE);
        Arrays.setAll(steer, i -> scale * steer[i] + offset);
        Arrays.setAll(brake, i -> brakeScale * Math.max(0, brake[i]));
        return new Inputs(
                steer,
                delayed(
                        window.throttle(),
                        parameters.value(Parameter.THROTTLE_LATENESS),
                        car.powertrain().lag()),
                brake);
    }

    private static double[] delayed(double[] logged, double delay, double lag) {
        if (logged.length == 0) {
            return logged;
        }
        double[] acting = new double[LogWindow.STEPS];
        double response = Maths.lagStep(LogWindow.STEP_S, lag);
        double value = at(logged, -SETTLING_STEPS - delay / LogWindow.STEP_S);
        for (int step = -SETTLING_STEPS; step < LogWindow.STEPS; step++) {
            value += response * (at(logged, step + 0.5 - delay / LogWindow.STEP_S) - value);
            acting[Math.max(0, step)] = value;
        }
        return acting;
    }

    private static double at(double[] logged, double step) {
        double place = Maths.clamp(step + LogWindow.MARGIN, 0, logged.length - 1.001);
        int i = (int) place;
        return logged[i] + (place - i) * (logged[i + 1] - logged[i]);
    }
}
