package org.hotlap.localization.map;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hotlap.localization.filter.Vector3;

/** The mean and the covariance of some points, without the points. */
final class PointStatistics {
    private int count;
    private double x;
    private double y;
    private double z;
    private double xx;
    private double xy;
    private double xz;
    private double yy;
    private double yz;
    private double zz;

    /**
     * The best plane through the points, and their standard deviations in metres.
     *
     * @param thickness along the normal
     * @param width in the plane, in the direction in which it is least
     */
    record PlaneFit(Surfel plane, double thickness, double width) {}

    int count() {
        return count;
    }

    void add(double px, double py, double pz) {
        include(px, py, pz, 1);
    }

    void add(PointStatistics other) {
        include(other.x, other.y, other.z, other.count);
        xx += other.xx;
        xy += other.xy;
        xz += other.xz;
        yy += other.yy;
        yz += other.yz;
        zz += other.zz;
    }

    /** Chan's update, for so many points at one place. */
    private void include(double px, double py, double pz, int more) {
        double dx = px - x;
        double dy = py - y;
        double dz = pz - z;
        double share = (double) more / (count + more);
        double weight = count * share;
        count += more;
        x += share * dx;
        y += share * dy;
        z += share * dz;
        xx += weight * dx * dx;
        xy += weight * dx * dy;
        xz += weight * dx * dz;
        yy += weight * dy * dy;
        yz += weight * dy * dz;
        zz += weight * dz * dz;
    }

    PlaneFit fit() {
        var covariance = new DMatrixRMaj(3, 3, true, xx, xy, xz, xy, yy, yz, xz, yz, zz);
        CommonOps_DDRM.divide(covariance, count);
        var axes = Eigenvector.of(covariance);
        // A rectangle with variances a and b has a half diagonal of √(3 (a + b)).
        double radius = Math.sqrt(3 * (axes.get(1).value() + axes.get(2).value()));
        return new PlaneFit(
                new Surfel(new Vector3(x, y, z), Vector3.of(axes.get(0).vector(), 0), radius),
                Math.sqrt(axes.get(0).value()),
                Math.sqrt(axes.get(1).value()));
    }
}
