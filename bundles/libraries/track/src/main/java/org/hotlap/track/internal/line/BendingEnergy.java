package org.hotlap.track.internal.line;

import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.CyclicBandMatrix;

/**
 * ½ ∫κ² ds of the polygon through offsets at evenly spaced stations, as ½ Σ r². At a corner that turns by θ between
 * sides of mean length l, r = κ √l with κ = 2 tan(θ/2) / l. Curvature past a limit counts for far more than its size.
 */
final class BendingEnergy {
    /** κ counts as κ + this × excess² / limit. */
    private static final double EXCESS_WEIGHT = 40;

    private final int count;
    private final double limit;
    private final double[] baseX;
    private final double[] baseY;
    private final double[] normalX;
    private final double[] normalY;

    /** The unit direction and length of the side from each point to the next. */
    private final double[] sideX;

    private final double[] sideY;
    private final double[] side;

    BendingEnergy(Track track, int count, double limit) {
        this.limit = limit;
        this.count = count;
        baseX = new double[count];
        baseY = new double[count];
        normalX = new double[count];
        normalY = new double[count];
        sideX = new double[count];
        sideY = new double[count];
        side = new double[count];
        for (int i = 0; i < count; i++) {
            var base = track.toWorld(i * track.length() / count, 0);
            var left = track.toWorld(i * track.length() / count, 1);
            baseX[i] = base.x();
            baseY[i] = base.y();
            normalX[i] = left.x() - base.x();
            normalY[i] = left.y() - base.y();
        }
    }

    double energy(double[] offsets) {
        measureSides(offsets);
        double sum = 0;
        for (int i = 0, before = count - 1; i < count; before = i++) {
            double mean = (side[before] + side[i]) / 2;
            double penalised = penalised(turn(before, i) / mean);
            sum += penalised * penalised * mean / 2;
        }
        return sum;
    }

    /** Adds JᵀJ to a matrix and returns −Jᵀr, for the Jacobian J of r by the offsets. */
    double[] linearise(double[] offsets, CyclicBandMatrix hessian) {
        measureSides(offsets);
        double[] descent = new double[count];
        double[] row = new double[3];
        for (int i = 0, before = count - 1; i < count; before = i++) {
            int after = i + 1 == count ? 0 : i + 1;
            double turn = turn(before, i);
            double mean = (side[before] + side[i]) / 2;
            double root = Math.sqrt(mean);
            double curvature = turn / mean;
            double residual = penalised(curvature) * root;
            double growth = 1 + 2 * EXCESS_WEIGHT * excess(curvature) / limit;
            double byAngle = growth * (1 + turn * turn / 4) / root;
            double byLength = (penalised(curvature) / 2 - growth * curvature) / (2 * root);
            row[0] = byAngle * turnGradient(before, before) - byLength * lengthGradient(before, before);
            row[1] = -byAngle * (turnGradient(before, i) + turnGradient(i, i))
                    + byLength * (lengthGradient(before, i) - lengthGradient(i, i));
            row[2] = byAngle * turnGradient(i, after) + byLength * lengthGradient(i, after);
            hessian.addSquare(i - 1, row, 1);
            descent[before] -= row[0] * residual;
            descent[i] -= row[1] * residual;
            descent[after] -= row[2] * residual;
        }
        return descent;
    }

    private double penalised(double curvature) {
        double excess = excess(curvature);
        return excess == 0 ? curvature : curvature + Math.copySign(EXCESS_WEIGHT * excess * excess / limit, curvature);
    }

    private double excess(double curvature) {
        return Math.max(0, Math.abs(curvature) - limit);
    }

    private void measureSides(double[] offsets) {
        for (int to = 0, from = count - 1; to < count; from = to++) {
            double dx = baseX[to] - baseX[from] + offsets[to] * normalX[to] - offsets[from] * normalX[from];
            double dy = baseY[to] - baseY[from] + offsets[to] * normalY[to] - offsets[from] * normalY[from];
            side[from] = Math.sqrt(dx * dx + dy * dy);
            sideX[from] = dx / side[from];
            sideY[from] = dy / side[from];
        }
    }

    /** 2 tan(θ/2) = 2 sin θ / (1 + cos θ). */
    private double turn(int from, int to) {
        double sin = sideX[from] * sideY[to] - sideY[from] * sideX[to];
        double cos = sideX[from] * sideX[to] + sideY[from] * sideY[to];
        return 2 * sin / (1 + cos);
    }

    /** How far a side turns when its end moves a metre along a station's normal. */
    private double turnGradient(int index, int station) {
        return (sideX[index] * normalY[station] - sideY[index] * normalX[station]) / side[index];
    }

    /** How much longer the same move makes it. */
    private double lengthGradient(int index, int station) {
        return sideX[index] * normalX[station] + sideY[index] * normalY[station];
    }
}
