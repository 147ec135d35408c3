package org.hotlap.driving.lanes;

import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** An envelope sampled once and read by interpolation, which is far quicker. */
public final class GripTable {
    private static final int SPEEDS = 28;
    private static final int USES = 17;

    private static final int RADII = 128;

    /** Wider turns than this many metres count as straight. */
    private static final double STRAIGHT = 2500;

    private static final double MOST_LATERAL = 100;

    /** The bankings that are sampled are at most this far apart, in radians. */
    private static final double BANKING_STEP = 0.09;

    /**
     * Braking in a turn lightens the rear and makes the car unstable, so up to the first part of it is kept in hand. The yaw
     * is less damped above the speed in m/s that follows, so that part then grows with its square, up to the last.
     */
    private static final double TRAIL_RESERVE = 0.2;

    private static final double TRAIL_SPEED = 50;
    private static final double MOST_RESERVE = 0.6;

    /** In m/s². */
    private static final double RECOVERY_BRAKING = 4;

    /** In m/s. */
    private static final double CREEPING = 0.1;

    private final double perSpeed;
    private final double perBanking;

    private final int bankings;
    private final float[] cornerSpeed;
    private final float[] lateralLimit;
    /** The acceleration that the rear tyres allow, and that the engine does. Only sampled tables have their own. */
    private final float[] traction;

    private final float[] power;

    // A planner reads many tables in each cycle. In single precision, twice as many stay in the processor's cache.
    private final float[] acceleration;
    private final float[] braking;

    /** For roads banked by up to {@code mostBanking} either way. */
    public GripTable(Envelope envelope, double mostBanking) {
        perBanking = 1 / Math.max(mostBanking, 0.01);
        bankings = 2 * (int) Math.ceil(1 / (perBanking * BANKING_STEP)) + 1;
        cornerSpeed = new float[bankings * RADII];
        lateralLimit = new float[bankings * SPEEDS];
        acceleration = new float[bankings * SPEEDS * USES];
        braking = new float[acceleration.length];
        traction = new float[acceleration.length];
        power = new float[acceleration.length];
        perSpeed = (SPEEDS - 1) / envelope.model().engine().redlineSpeed();
        for (int b = 0; b < bankings; b++) {
            double banking = (2.0 * b / (bankings - 1) - 1) / perBanking;
            for (int v = 0; v < SPEEDS; v++) {
                sample(envelope, b * SPEEDS + v, Math.max(1, v / perSpeed), banking);
            }
        }
        findCornerSpeeds();
    }

    /**
     * The table for a grip between those of two that were sampled, and for the estimated engine, brakes and drag.
     *
     * @param part from 0 for {@code low} to 1 for {@code high}
     */
    GripTable(GripTable low, GripTable high, double part, CarModel filed, CarEstimate estimate) {
        bankings = low.bankings;
        cornerSpeed = new float[low.cornerSpeed.length];
        lateralLimit = new float[low.lateralLimit.length];
        acceleration = new float[low.acceleration.length];
        braking = new float[acceleration.length];
        traction = low.traction;
        power = low.power;
        perSpeed = low.perSpeed;
        perBanking = low.perBanking;
        var engine = filed.engine();
        for (int v = 0; v < SPEEDS; v++) {
            double speed = Math.max(1, v / perSpeed);
            double moreDrag = (estimate.drag().value() - 1) * filed.drag(speed) / filed.drivenMass();
            double moreDrive = (estimate.driveForce().value() - 1)
                    * engine.force(speed, engine.strongestGear(speed), 1)
                    / filed.drivenMass();
            double brakes =
                    (estimate.brakeForce().value() * filed.car().brakes().maxForce() + filed.drag(speed))
                            / filed.drivenMass();
            for (int row = v; row < bankings * SPEEDS; row += SPEEDS) {
                lateralLimit[row] = (float) between(low.lateralLimit, high.lateralLimit, row, part);
                for (int i = row * USES; i < (row + 1) * USES; i++) {
                    acceleration[i] = (float) (Math.min(
                                    between(low.traction, high.traction, i, part),
                                    between(low.power, high.power, i, part) + moreDrive)
                            - moreDrag);
                    // More drag than filed may be a headwind that drops, so braking counts only on less.
                    braking[i] = (float)
                            (Math.min(between(low.braking, high.braking, i, part), brakes) + Math.min(0, moreDrag));
                }
            }
        }
        findCornerSpeeds();
    }

    /** The speed at which v² κ reaches the lateral limit. Speed is nearly linear in the root of the radius. */
    private void findCornerSpeeds() {
        for (int b = 0; b < bankings; b++) {
            int v = 0;
            for (int r = 1; r < RADII; r++) {
                double radius = STRAIGHT * Math.pow(r / (RADII - 1.0), 2);
                while (v < SPEEDS - 2 && Math.pow((v + 1) / perSpeed, 2) < radius * lateralLimit[b * SPEEDS + v + 1]) {
                    v++;
                }
                // With the limit as a + k u between two samples, u² = R (a + k u).
                double k = (lateralLimit[b * SPEEDS + v + 1] - lateralLimit[b * SPEEDS + v]) * perSpeed;
                double a = lateralLimit[b * SPEEDS + v] - k * v / perSpeed;
                double speed = radius * k / 2 + Math.sqrt(Math.max(0, radius * radius * k * k / 4 + radius * a));
                cornerSpeed[b * RADII + r] = (float) Maths.clamp(speed, 1, (SPEEDS - 1) / perSpeed);
            }
        }
    }

    private static double between(float[] low, float[] high, int i, double part) {
        return low[i] + part * (high[i] - low[i]);
    }

    /** As {@link Envelope#maxSpeed}. */
    public double maxSpeed(double curvature, double banking) {
        return bilinear(
                cornerSpeed,
                RADII,
                bankingIndex(curvature, banking),
                (RADII - 1) / Math.sqrt(STRAIGHT * Math.abs(curvature) + 1e-9));
    }

    /** The most horizontal acceleration in a turn of this sign, in m/s². */
    public double lateralLimit(double speed, double curvature, double banking) {
        return bilinear(lateralLimit, SPEEDS, bankingIndex(curvature, banking), speed * perSpeed);
    }

    /** As {@link Envelope#acceleration}. */
    public double acceleration(double speed, double curvature, double banking, double slope) {
        return read(acceleration, speed, curvature, banking) - Maths.GRAVITY * slope;
    }

    /** As {@link Envelope#braking}, less a reserve in turns. */
    public double braking(double speed, double curvature, double banking, double slope) {
        return read(braking, speed, curvature, banking) + Maths.GRAVITY * slope;
    }

    /** For a car that is too fast. At the limit, a little braking costs almost no cornering, and is the only way back within it. */
    public double hardestBraking(double speed, double curvature, double banking, double slope) {
        return Math.max(RECOVERY_BRAKING, braking(speed, curvature, banking, slope));
    }

    /** The most speed from which the car can slow to {@code after} within a distance. */
    public double speedBefore(double after, double distance, double curvature, double banking, double slope) {
        double halfway = reach(after, distance / 2, braking(after, curvature, banking, slope));
        return reach(after, distance, braking(halfway, curvature, banking, slope));
    }

    /** The speed after a distance at a steady acceleration, v² = u² + 2 a s; zero if the car stops sooner. */
    public static double reach(double speed, double distance, double acceleration) {
        return Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * distance));
    }

    /** The time over a distance at a steady acceleration. A car at rest is taken to creep, which keeps a plan's times finite and in order. */
    public static double duration(double distance, double from, double to) {
        return distance / Math.max((from + to) / 2, CREEPING);
    }

    private void sample(Envelope envelope, int row, double speed, double banking) {
        double limit =
                Maths.largest(0.1, MOST_LATERAL, 0.01, lateral -> envelope.corners(Demand.of(speed, lateral, banking)));
        lateralLimit[row] = (float) limit;
        var model = envelope.model();
        double drive = model.engine().force(speed, model.engine().strongestGear(speed), 1);
        double reserve = Maths.clamp(TRAIL_RESERVE * Math.pow(speed / TRAIL_SPEED, 2), TRAIL_RESERVE, MOST_RESERVE);
        for (int u = 0; u < USES; u++) {
            // The ellipse is steep at its edge, so the samples crowd there.
            double use = 1 - Math.pow(u / (USES - 1.0), 2);
            double curvature = limit * use / (speed * speed);
            var demand = Demand.turning(speed, curvature, banking);
            double resistance = envelope.resistance(demand, 0);
            traction[row * USES + u] =
                    (float) ((envelope.maxDrive(demand, resistance) - resistance) / model.drivenMass());
            power[row * USES + u] = (float) ((drive - resistance) / model.drivenMass());
            acceleration[row * USES + u] = Math.min(traction[row * USES + u], power[row * USES + u]);
            braking[row * USES + u] =
                    (float) (envelope.braking(speed, curvature, banking, 0) * (1 - reserve * use * use));
        }
    }

    private double read(float[] table, double speed, double curvature, double banking) {
        double b = bankingIndex(curvature, banking);
        double v = Maths.clamp(speed * perSpeed, 0, SPEEDS - 1);
        double spare = 1 - speed * speed * Math.abs(curvature) / bilinear(lateralLimit, SPEEDS, b, v);
        double u = spare > 0 ? (USES - 1) * Math.sqrt(spare) : 0;
        int low = Math.min((int) b, bankings - 2);
        int slower = Math.min((int) v, SPEEDS - 2);
        double below = cell(table, USES, low * SPEEDS + slower, v - slower, u);
        return b == low
                ? below
                : below + (b - low) * (cell(table, USES, (low + 1) * SPEEDS + slower, v - slower, u) - below);
    }

    /** A right turn is a left one with the banking mirrored. */
    private double bankingIndex(double curvature, double banking) {
        return (bankings - 1) / 2.0 * (1 + Maths.clamp((curvature < 0 ? -banking : banking) * perBanking, -1, 1));
    }

    private double bilinear(float[] table, int columns, double row, double column) {
        int top = Math.min((int) row, bankings - 2);
        return cell(table, columns, top, row - top, column);
    }

    private static double cell(float[] table, int columns, int row, double down, double column) {
        int left = Math.min((int) column, columns - 2);
        double across = column - left > 1 ? 1 : column - left;
        int i = row * columns + left;
        double upper = table[i] + across * (table[i + 1] - table[i]);
        return upper + down * (table[i + columns] + across * (table[i + columns + 1] - table[i + columns]) - upper);
    }
}
