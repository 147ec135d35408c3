package org.hotlap.sim.stewards;

import java.util.Arrays;
import java.util.List;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.GroundTruth;

/** Notes when a car brakes hard for no cause that a follower could have foreseen: no turn, no flag and no hazard. */
final class BrakingJudge {
    /** In m/s². A follower has to allow for about 5 anywhere. */
    private static final double HARD = 8;
    /** Causes are looked for this many seconds ahead, and along the race line at this spacing in metres. */
    private static final double FORESIGHT = 4;

    private static final double STEP = 10;
    /** The race line slows for a turn if it brakes by this many m/s². */
    private static final double LINE_BRAKING = 3;
    /** A car with less than this part of the turn's speed need not brake for it. */
    private static final double SLOW_PACE = 0.6;
    /** Hard braking counts against a car for this many seconds. */
    private static final double LASTING = 2;

    private final Track track;
    private final Line line;
    private final double[] brakedAt;

    BrakingJudge(Track track, Line line, int cars) {
        this.track = track;
        this.line = line;
        brakedAt = new double[cars];
        Arrays.fill(brakedAt, Double.NEGATIVE_INFINITY);
    }

    /** Looks at one car that is racing under a green flag. */
    void observe(double time, int index, List<GroundTruth> cars) {
        var car = cars.get(index);
        if (car.state().ax() < -HARD
                && car.command().brake() > 0
                && !hasTurnAhead(car)
                && !hasHazardAhead(index, cars)) {
            brakedAt[index] = time;
        }
    }

    boolean hasBrakedWithoutCause(int index, double time) {
        return time - brakedAt[index] < LASTING;
    }

    private boolean hasTurnAhead(GroundTruth car) {
        double speed = car.state().speed();
        // A car that is slower than the line brakes later, so the place just behind it counts too.
        for (double ahead = -speed; ahead < FORESIGHT * speed; ahead += STEP) {
            double before = line.speed(car.place().s() + ahead);
            double after = line.speed(car.place().s() + ahead + STEP);
            if (before * before - after * after > 2 * STEP * LINE_BRAKING && speed > SLOW_PACE * after) {
                return true;
            }
        }
        return false;
    }

    private boolean hasHazardAhead(int index, List<GroundTruth> cars) {
        var car = cars.get(index);
        for (int i = 0; i < cars.size(); i++) {
            var other = cars.get(i);
            double ahead = track.ahead(car.place().s(), other.place().s());
            if (i != index
                    && ahead > 0
                    && ahead < car.body().length() + FORESIGHT * car.state().speed()
                    && (other.state().speed() < car.state().speed()
                            || other.state().ax() < -HARD)) {
                return true;
            }
        }
        return false;
    }
}
