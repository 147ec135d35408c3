package org.hotlap.sim.stewards;

/**
 * One car has got a length ahead of another, and stayed there.
 *
 * @param time when it got clear, in seconds
 * @param lap the one that it was on then, from 1
 * @param s where it was then, in metres
 * @param isOvertake whether it was confirmed after the first lap, and so counts in {@link Standing#overtakes}
 */
public record Pass(double time, String car, String passed, int lap, double s, boolean isOvertake) {}
