package org.hotlap.fit.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.fit.signal.TimeSeries;

/** Checks a log's signs, scales and frames against each other, since no header states them. */
final class ConventionCheck {
    /** Steering and yaw rate may disagree by this factor before it is taken for another unit or ratio. */
    private static final double MOST_DISAGREEMENT = 2.5;

    /** Below this yaw rate in rad/s, a log has no turns to check anything by. */
    private static final double TURNING = 0.03;

    /** A pose that differs from the speeds by more than this part of the distance is in another convention. */
    private static final double MOST_POSE_ERROR = 0.15;

    /** The yaw rate's lag is looked for in these steps, and counts if it leaves only this part of the mismatch. */
    private static final double LAG_STEP_S = 0.02;

    private static final int LAG_STEPS = 25;
    private static final double LAG_MISMATCH_RATIO = 0.8;

    /** No road is banked more steeply, in radians. */
    private static final double MOST_BANKING = 0.7;

    /** A speed or yaw rate is corrected if the pose shows it to be out by more than this part. */
    private static final double LEAST_SCALE_ERROR = 0.003;

    private final String source;
    private final Map<LogChannel, TimeSeries> signals;
    private final Consumer<String> notes;
    private final TimeSeries speed;
    private final TimeSeries yawRate;
    private final double[] moving;

    ConventionCheck(String source, Map<LogChannel, TimeSeries> signals, Consumer<String> notes) {
        this.source = source;
        this.signals = signals;
        this.notes = notes;
        speed = get(LogChannel.SPEED);
        yawRate = get(LogChannel.YAW_RATE);
        moving = Arrays.stream(speed.times())
                .filter(time -> speed.at(time) > LogWindow.LEAST_SPEED_MPS)
                .toArray();
    }

    Log checked(double wheelbase, double steeringRatio, boolean brakeIsPressure) {
        checkSteering(wheelbase, steeringRatio);
        checkRoll();
        boolean posed = signals.keySet().containsAll(List.of(LogChannel.X, LogChannel.Y, LogChannel.YAW));
        boolean surveyed = posed && poseAgrees();
        if (surveyed) {
            alignYawRate();
            scaleToPose();
        } else {
            notes.accept(source + ": "
                    + (posed
                            ? "x, y and yaw do not agree with the speeds (yaw must count from x towards y)"
                            : "there is no x, y and yaw")
                    + ", so positions are integrated from the speeds.");
            integratePose();
        }
        return new Log(source, signals, brakeIsPressure, surveyed);
    }

    /** δ ≈ L r / v, give or take the understeer. */
    private void checkSteering(double wheelbase, double steeringRatio) {
        var steering = get(LogChannel.STEERING);
        DoubleUnaryOperator needed =
                time -> Math.abs(yawRate.at(time)) > TURNING ? wheelbase * yawRate.at(time) / speed.at(time) : 0;
        double ratio = sum(time -> steering.at(time) * needed.applyAsDouble(time))
                / sum(time -> Math.pow(needed.applyAsDouble(time), 2));
        if (ratio < 1 / MOST_DISAGREEMENT || ratio > MOST_DISAGREEMENT) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: the steering is %.3g times the road-wheel angle that the yaw rate needs. State the units in the"
                            + " columns' names, as in steer_deg or yaw_rate_degps; for a steering wheel's angle give"
                            + " --steering-ratio, negative if it counts to the right.",
                    source,
                    ratio * steeringRatio));
        }
    }

    /** The roll is taken for the road's banking if it could be that: a car on a level road leans out of its turns. */
    private void checkRoll() {
        var roll = signals.get(LogChannel.ROLL);
        if (roll == null) {
            return;
        }
        boolean steep = Arrays.stream(moving).anyMatch(time -> Math.abs(roll.at(time)) > MOST_BANKING);
        if (steep || sum(time -> roll.at(time) * yawRate.at(time)) > 0) {
            notes.accept(source + ": the roll " + (steep ? "is too large for radians" : "leans out of the turns")
                    + ", so it is not taken for the road's banking.");
            signals.remove(LogChannel.ROLL);
        }
    }

    private boolean poseAgrees() {
        var x = get(LogChannel.X);
        var y = get(LogChannel.Y);
        var yaw = get(LogChannel.YAW);
        double[] poseErrors = Arrays.stream(moving)
                .map(time -> Math.hypot(
                        (x.at(time + 0.25) - x.at(time - 0.25)) / 0.5 / speed.at(time) - Math.cos(yaw.at(time)),
                        (y.at(time + 0.25) - y.at(time - 0.25)) / 0.5 / speed.at(time) - Math.sin(yaw.at(time))))
                .sorted()
                .toArray();
        if (poseErrors.length == 0 || poseErrors[poseErrors.length * 3 / 4] > MOST_POSE_ERROR) {
            return false;
        }
        var turning = yaw.derivative();
        if (sum(time -> Math.abs(yawRate.at(time)) > TURNING ? yawRate.at(time) * turning.at(time) : 0) < 0) {
            throw new BadInputException(
                    source + ": the yaw rate counts the other way round than the yaw. Count both, and the"
                            + " steering, positive to the left.");
        }
        return true;
    }

    /** A filtered yaw rate trails the yaw. Left so, it would read as a sluggish car. */
    private void alignYawRate() {
        var yaw = get(LogChannel.YAW);
        var turned = yawRate.integralOf(yawRate::at);
        DoubleUnaryOperator mismatch = lag -> sum(time ->
                Math.abs(yaw.at(time + 1) - yaw.at(time) - (turned.at(time + 1 + lag) - turned.at(time + lag))));
        double lag = IntStream.rangeClosed(-LAG_STEPS, LAG_STEPS)
                .mapToObj(step -> Map.entry(step * LAG_STEP_S, mismatch.applyAsDouble(step * LAG_STEP_S)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        if (mismatch.applyAsDouble(lag) < LAG_MISMATCH_RATIO * mismatch.applyAsDouble(0)) {
            notes.accept(String.format(
                    Locale.ROOT, "%s: the yaw rate trails the yaw by %.2f s, and is moved to match it.", source, lag));
            signals.put(LogChannel.YAW_RATE, yawRate.earlier(lag));
        }
    }

    /** The pose is surveyed, while a speed rests on a tyre's radius and a yaw rate on a gyro's scale. */
    private void scaleToPose() {
        var x = get(LogChannel.X);
        var y = get(LogChannel.Y);
        var yaw = get(LogChannel.YAW);
        rescale(LogChannel.SPEED, LogWindow.LEAST_SPEED_MPS, time -> {
            double dx = x.at(time + 0.25) - x.at(time - 0.25);
            double dy = y.at(time + 0.25) - y.at(time - 0.25);
            return dx * Math.cos(yaw.at(time)) + dy * Math.sin(yaw.at(time));
        });
        rescale(LogChannel.YAW_RATE, TURNING, time -> yaw.at(time + 0.25) - yaw.at(time - 0.25));
    }

    /** By the median ratio of the pose's change over half a second to the channel's integral, where that is large. */
    private void rescale(LogChannel channel, double least, DoubleUnaryOperator change) {
        var signal = get(channel);
        var integral = signal.integralOf(signal::at);
        double[] ratios = Arrays.stream(moving)
                .filter(time -> Math.abs(signal.at(time)) > least)
                .map(time -> change.applyAsDouble(time) / (integral.at(time + 0.25) - integral.at(time - 0.25)))
                .sorted()
                .toArray();
        double ratio = ratios.length < LogReader.LEAST_ROWS ? 1 : ratios[ratios.length / 2];
        if (Math.abs(ratio - 1) > LEAST_SCALE_ERROR) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%s: the %s is multiplied by %.3f, to match the pose.",
                    source,
                    channel.words(),
                    ratio));
            signals.put(channel, signal.scaled(ratio));
        }
    }

    private void integratePose() {
        var yaw = speed.integralOf(yawRate::at);
        var sideways = signals.getOrDefault(LogChannel.LATERAL_VELOCITY, speed.scaled(0));
        signals.put(LogChannel.YAW, yaw);
        signals.put(
                LogChannel.X,
                speed.integralOf(t -> speed.at(t) * Math.cos(yaw.at(t)) - sideways.at(t) * Math.sin(yaw.at(t))));
        signals.put(
                LogChannel.Y,
                speed.integralOf(t -> speed.at(t) * Math.sin(yaw.at(t)) + sideways.at(t) * Math.cos(yaw.at(t))));
    }

    private double sum(DoubleUnaryOperator term) {
        return Arrays.stream(moving).map(term).sum();
    }

    private TimeSeries get(LogChannel channel) {
        return Objects.requireNonNull(signals.get(channel));
    }
}
