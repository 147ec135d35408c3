package org.hotlap.planner.nmpc.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Setting;

/**
 * Says which cars to fall in behind for a slow turn. There every car brakes with all that it has and makes for one line,
 * so a pass that is not done by the braking point leaves nothing in hand for a forecast that was wrong.
 */
final class TurnQueue {
    static final Setting<Double> SLOW_TURN = Setting.number(
            "single_file_below_mps",
            58,
            0,
            100,
            "m/s",
            "Turns slower than this are entered in single file; 0 fights for each");

    /** A turn is looked for this many seconds ahead, at so many places. */
    private static final double FORESIGHT = 5;

    private static final int SAMPLES = 20;

    /** A car is queued behind from the first part of the turn's speed, and until it has less than the second. */
    private static final double RACING = 0.75;

    private static final double DAWDLING = 0.5;

    /** A pass has to gain this many lengths beyond the other car's centre. */
    private static final double CLEAR = 2;

    /** A pass is given up only if this much braking, in m/s², keeps the car behind. */
    private static final double YIELDING = 5;

    private final double length;
    private final double slowTurn;
    private Set<Integer> before = Set.of();
    private Set<Integer> queued = Set.of();
    private double nearestBefore;
    private double nearest = Double.POSITIVE_INFINITY;
    private double speed;
    private double slowest;
    private double untilBraking;

    /** For cars of a length, and a value of {@link #SLOW_TURN}. */
    TurnQueue(double length, double slowTurn) {
        this.length = length;
        this.slowTurn = slowTurn;
    }

    /**
     * Starts a cycle.
     *
     * @param ceiling by the metres ahead of the car, the most speed from which the turns that follow can be taken
     */
    void look(double carSpeed, DoubleUnaryOperator ceiling) {
        before = queued;
        queued = new HashSet<>();
        nearestBefore = nearest;
        nearest = Double.POSITIVE_INFINITY;
        speed = carSpeed;
        slowest = Double.POSITIVE_INFINITY;
        untilBraking = FORESIGHT;
        for (int i = SAMPLES; i >= 0; i--) {
            double time = FORESIGHT * i / SAMPLES;
            double most = ceiling.applyAsDouble(time * speed);
            slowest = Math.min(slowest, most);
            untilBraking = most < speed ? time : untilBraking;
        }
    }

    /** Whether to stay behind a car that is so many metres ahead, from centre to centre, whichever lane it is in. */
    boolean queuesBehind(int id, double ahead, double itsSpeed) {
        if (slowest >= slowTurn || ahead <= 0) {
            return false;
        }
        double closing = Math.max(0, speed - itsSpeed);
        // Behind one car, ours is behind all that are further on.
        boolean queues = (before.contains(id) || ahead > nearestBefore)
                ? itsSpeed > DAWDLING * slowest
                : itsSpeed > RACING * slowest
                        && closing * untilBraking < ahead + CLEAR * length
                        && closing * closing < 2 * YIELDING * ahead;
        if (queues) {
            queued.add(id);
            nearest = Math.min(nearest, ahead);
        }
        return queues;
    }
}
