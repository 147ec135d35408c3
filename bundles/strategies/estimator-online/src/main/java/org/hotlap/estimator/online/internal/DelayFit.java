package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import org.hotlap.api.car.Steering;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.dynamics.ActuatorModel;

/** Finds the steering's dead time, as the shift at which the reported angle best follows a model without any. */
final class DelayFit {
    private static final int LONGEST_TICKS = 35;

    /** Movements are compared over so many ticks, which is enough to show through a coarse report. */
    private static final int SPAN = 4;

    private static final int HISTORY = 64;

    /** The part of the evidence that is kept from one tick to the next. */
    private static final double KEPT = 0.997;

    /** The error of a reported angle, in radians. */
    private static final double RESOLUTION = 1e-4;

    /** A delay is a whole number of ticks, which leaves this deviation in seconds. */
    private static final double LEAST_DEVIATION = 0.004;

    private final ActuatorModel model;
    private final double filed;
    private final double[] modelled = new double[HISTORY];
    private final double[] reported = new double[HISTORY];
    private final double[] squares = new double[LONGEST_TICKS + 1];
    private int ticks;
    private double count;
    private Uncertain extra;

    DelayFit(Steering steering, Uncertain prior) {
        model = new ActuatorModel(0, steering.lag(), steering.maxRate());
        filed = steering.delay();
        extra = prior;
    }

    /** Takes the command of the last tick and the angle now. At rest the tyres may hold the steering back. */
    void add(double commanded, double angle, boolean rolling) {
        if (ticks == 0) {
            model.settle(angle);
            Arrays.fill(modelled, angle);
            Arrays.fill(reported, angle);
        }
        model.step(commanded);
        int now = HISTORY + ticks++ % HISTORY;
        modelled[now % HISTORY] = model.value();
        reported[now % HISTORY] = angle;
        // A fit that takes over has not seen the commands that are still on their way.
        if (rolling && (ticks > HISTORY || extra.deviation() > Tick.PERIOD)) {
            double moved = angle - reported[(now - SPAN) % HISTORY];
            for (int delay = 0; delay <= LONGEST_TICKS; delay++) {
                double error = moved - modelled[(now - delay) % HISTORY] + modelled[(now - delay - SPAN) % HISTORY];
                squares[delay] = KEPT * squares[delay] + error * error;
            }
            count = KEPT * count + 1;
        }
    }

    /** Beyond the car file's, in seconds. It stands until another is clearly better. */
    Uncertain extraDelay() {
        int best = 0;
        for (int delay = 1; delay <= LONGEST_TICKS; delay++) {
            best = squares[delay] < squares[best] ? delay : best;
        }
        // Those that fit within four variances of the best one's error are as likely.
        double bound = squares[best] + 4 * SPAN * (squares[best] / Math.max(count, 1) + RESOLUTION * RESOLUTION);
        int reach = 0;
        for (int delay = 0; delay <= LONGEST_TICKS; delay++) {
            reach = squares[delay] <= bound ? Math.max(reach, Math.abs(delay - best)) : reach;
        }
        double deviation = Math.max(LEAST_DEVIATION, reach * Tick.PERIOD / 2);
        if (deviation <= Math.max(extra.deviation(), Tick.PERIOD)) {
            extra = new Uncertain(best * Tick.PERIOD - filed, deviation);
        }
        return extra;
    }
}
