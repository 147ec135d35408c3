package org.hotlap.localizer.ekf.internal;

/**
 * What an inertial unit feels, along the car's axes.
 *
 * @param force the specific force, in m/s²
 * @param rate the angular velocity, in rad/s
 */
record Inertia(Triple force, Triple rate) {
    static final Inertia ZERO = new Inertia(Triple.ZERO, Triple.ZERO);
}
