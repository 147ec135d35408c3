package org.hotlap.fit.internal.log;

/** Where a car is and how it moves. The lateral velocity is NaN if it was not logged. */
public record LoggedMotion(double x, double y, double yaw, double vx, double vy, double yawRate) {}
