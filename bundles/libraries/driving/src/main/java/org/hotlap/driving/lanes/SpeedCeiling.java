package org.hotlap.driving.lanes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hotlap.car.Maths;

/**
 * The most speed at each place of a closed path from which the car can take all the turns that follow, for the grip by
 * place. When the grip changes, only the stretch that it bears on is worked out again.
 */
public final class SpeedCeiling {
    /** What the car can do at each sample. */
    public interface Model {
        /** The most speed there. */
        double cornerSpeed(int sample, double grip);

        /** The most speed there from which it can slow to {@code after} at the next sample. */
        double speedBefore(int sample, double after, double grip);
    }

    /** A speed that changes by less, in m/s, does not bear on the one before it. */
    private static final double SETTLED = 1e-3;

    private final Model model;
    private final double perMetre;
    private final double[] grip;
    private final double[] corner;
    private final double[] speed;

    public SpeedCeiling(double length, int samples, Model model) {
        this.model = model;
        perMetre = samples / length;
        grip = new double[samples];
        corner = new double[samples];
        speed = new double[samples];
        Arrays.fill(grip, Double.NaN);
        Arrays.fill(speed, Double.POSITIVE_INFINITY);
    }

    /** Sets the grip at every sample. With {@code anew}, the model has changed too. */
    public SpeedCeiling update(IntToDoubleFunction gripAt, boolean anew) {
        int n = speed.length;
        boolean[] stale = new boolean[n];
        for (int i = 0; i < n; i++) {
            double now = gripAt.applyAsDouble(i);
            if (anew || now != grip[i]) {
                grip[i] = now;
                corner[i] = model.cornerSpeed(i, now);
                stale[i] = true;
            }
        }
        boolean changed = false;
        for (int k = 2 * n - 1; k >= 0 && (k >= n || changed); k--) {
            int i = k % n;
            if (changed || (k >= n && stale[i])) {
                double after = speed[(i + 1) % n];
                double most = corner[i] > after ? Math.min(corner[i], model.speedBefore(i, after, grip[i])) : corner[i];
                changed = most != speed[i] && Math.abs(most - speed[i]) > SETTLED;
                speed[i] = most;
            }
        }
        return this;
    }

    /** Goes on from where another ceiling of the same model stands. */
    SpeedCeiling startFrom(SpeedCeiling other) {
        System.arraycopy(other.grip, 0, grip, 0, grip.length);
        System.arraycopy(other.corner, 0, corner, 0, corner.length);
        System.arraycopy(other.speed, 0, speed, 0, speed.length);
        return this;
    }

    /** At any distance along the path. */
    public double at(double s) {
        double position = s * perMetre;
        int floor = Maths.floor(position);
        int i = floor >= 0 && floor < speed.length ? floor : Math.floorMod(floor, speed.length);
        return speed[i] + (position - floor) * (speed[i + 1 == speed.length ? 0 : i + 1] - speed[i]);
    }
}
