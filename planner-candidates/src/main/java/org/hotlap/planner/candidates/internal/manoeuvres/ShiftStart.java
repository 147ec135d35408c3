package org.hotlap.planner.candidates.internal.manoeuvres;

/**
 * Where a shift to a lane starts, and how hard it may be.
 *
 * @param offset from that lane, in metres to the left
 * @param rate of that offset per metre of s
 * @param force the second derivative of the offset that the spare grip affords in comfort
 * @param speed that the shift is laid out for, in m/s
 */
public record ShiftStart(double offset, double rate, double force, double speed) {}
