package org.hotlap.perception.clusters.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hotlap.api.perception.Cloud;

/**
 * Tells surfaces from dust. Beams next to each other meet a surface at nearly one range. In dust most of them pass, and
 * the rest come back from any depth, and faintly.
 *
 * @param beamStep between neighbouring beams of a line, in radians
 */
record DustFilter(double beamStep) {
    /** Neighbours differ by at most so many steps to the side and upwards, and by so many metres in range. */
    private static final double ASIDE = 1.5;

    private static final double ABOVE = 0.5;
    private static final double DEEPER = 0.12;

    /** Near by, beams are so dense that this is close enough in any direction, in metres. */
    private static final double TOUCHING = 0.02;

    /** No dust returns more of a beam than this. */
    private static final double BRIGHT = 0.2;

    /** A cluster is solid if this part of its points are on a surface, and at least so many. */
    private static final double LEAST_SHARE = 0.4;

    private static final int LEAST_POINTS = 2;

    /** A point as the LiDAR measured it, with its number in the cloud. */
    record Echo(int point, double azimuth, double range, double z, double intensity) {
        static Echo of(int point, Cloud cloud, int index) {
            float[] raw = cloud.points();
            double x = raw[index];
            double y = raw[index + 1];
            return new Echo(point, Math.atan2(y, x), Math.sqrt(x * x + y * y), raw[index + 2], raw[index + 3]);
        }
    }

    /** The numbers of the points that are bright or have a neighbour. */
    BitSet onSurface(List<Echo> echoes) {
        var sweep = echoes.stream()
                .sorted(Comparator.comparingDouble(Echo::azimuth))
                .toList();
        var onSurface = new BitSet();
        for (int i = 0; i < sweep.size(); i++) {
            var one = sweep.get(i);
            if (one.intensity() > BRIGHT) {
                onSurface.set(one.point());
            }
            double last = one.azimuth() + ASIDE * beamStep;
            double above = Math.max(TOUCHING, ABOVE * beamStep * one.range());
            for (int j = i + 1; j < sweep.size() && sweep.get(j).azimuth() <= last; j++) {
                var other = sweep.get(j);
                if (Math.abs(other.z() - one.z()) < above && Math.abs(other.range() - one.range()) < DEEPER) {
                    onSurface.set(one.point());
                    onSurface.set(other.point());
                    break;
                }
            }
        }
        return onSurface;
    }

    static boolean solid(List<PointColumn> cluster) {
        int onSurface = cluster.stream().mapToInt(PointColumn::onSurface).sum();
        return onSurface >= LEAST_POINTS
                && onSurface
                        >= LEAST_SHARE
                                * cluster.stream().mapToInt(PointColumn::points).sum();
    }
}
