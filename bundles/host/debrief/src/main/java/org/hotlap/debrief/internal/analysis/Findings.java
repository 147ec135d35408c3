package org.hotlap.debrief.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The largest losses of one lap to another, in sentences. */
public final class Findings {
    private static final int MOST = 3;

    /** Smaller differences are not reported. */
    private static final double LEAST_LOSS_S = 0.005;

    private static final double LEAST_DISTANCE_M = 6;
    private static final double LEAST_SPEED_MPS = 0.3;
    private static final double LEAST_GRIP = 0.03;
    private static final double LEAST_OFFSET_M = 0.5;

    private Findings() {}

    public static List<String> of(LapTrace lap, LapTrace reference) {
        IntToDoubleFunction loss =
                i -> lap.corners().get(i).timeS() - reference.corners().get(i).timeS();
        var corners = lap.lap().stint().course().corners().all();
        return IntStream.range(0, corners.size())
                .filter(i -> loss.applyAsDouble(i) >= LEAST_LOSS_S)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -loss.applyAsDouble(i)))
                .limit(MOST)
                .map(i -> corners.get(i).name() + " costs "
                        + String.format(Locale.ROOT, "%.2f s.", loss.applyAsDouble(i))
                        + reasons(lap.corners().get(i), reference.corners().get(i)))
                .toList();
    }

    private static String reasons(CornerFigures own, CornerFigures other) {
        var reasons = new ArrayList<String>();
        if (other.startSpeedMps() - own.startSpeedMps() >= LEAST_SPEED_MPS) {
            reasons.add("arrives " + tenths(other.startSpeedMps() - own.startSpeedMps()) + " m/s slower");
        }
        if (own.brakeSM() != null && other.brakeSM() != null && other.brakeSM() - own.brakeSM() >= LEAST_DISTANCE_M) {
            reasons.add("brakes " + Math.round(other.brakeSM() - own.brakeSM()) + " m earlier");
        } else if (own.brakeSM() != null && other.brakeSM() == null) {
            reasons.add("brakes where the reference does not");
        }
        if (other.leastSpeedMps() - own.leastSpeedMps() >= LEAST_SPEED_MPS) {
            reasons.add("slows to " + tenths(own.leastSpeedMps()) + " m/s against " + tenths(other.leastSpeedMps()));
        }
        if (other.gripUsed() - own.gripUsed() >= LEAST_GRIP) {
            reasons.add("uses " + Math.round(100 * own.gripUsed()) + "% of the grip against "
                    + Math.round(100 * other.gripUsed()) + "%");
        }
        if (own.lineErrorM() - other.lineErrorM() >= LEAST_OFFSET_M) {
            reasons.add("runs up to " + tenths(own.lineErrorM()) + " m off the line");
        }
        if (own.throttleSM() != null
                && other.throttleSM() != null
                && own.throttleSM() - other.throttleSM() >= LEAST_DISTANCE_M) {
            reasons.add("opens the throttle " + Math.round(own.throttleSM() - other.throttleSM()) + " m later");
        }
        if (reasons.isEmpty()) {
            return " Braking, least speed and line are no worse than the reference's.";
        }
        String last = reasons.remove(reasons.size() - 1);
        return " The car " + (reasons.isEmpty() ? "" : String.join(", ", reasons) + " and ") + last + ".";
    }

    private static double tenths(double value) {
        return CornerFigures.rounded(value, 1);
    }
}
