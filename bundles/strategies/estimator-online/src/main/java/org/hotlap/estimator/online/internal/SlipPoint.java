package org.hotlap.estimator.online.internal;

/**
 * One axle's force and slip in one direction, each as a part of the peak force in the car file.
 *
 * @param slip what the filed stiffness would give at the measured slip
 * @param perRadian how much that grows for each radian of slip angle, or unit of slip ratio
 * @param steered the part of it that comes from the reported steering angle
 * @param other the force in the other direction
 * @param speed in m/s
 */
record SlipPoint(double force, double slip, double perRadian, double steered, double other, double speed) {
    /** The part of the grip that the force in the other direction leaves, on a surface of so much grip. */
    double left(double grip) {
        return Math.sqrt(Math.max(0, 1 - other * other / (grip * grip)));
    }

    /** The force in both directions together. */
    double total() {
        return Math.sqrt(force * force + other * other);
    }
}
