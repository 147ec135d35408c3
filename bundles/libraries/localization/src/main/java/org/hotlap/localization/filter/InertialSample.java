package org.hotlap.localization.filter;

/**
 * What an inertial unit measures, along the car's axes.
 *
 * @param force the specific force, in m/s²
 * @param rate the angular velocity, in rad/s
 */
record InertialSample(Vector3 force, Vector3 rate) {
    static final InertialSample ZERO = new InertialSample(Vector3.ZERO, Vector3.ZERO);
}
