package org.hotlap.api.prediction;

/**
 * Where the centre of an opponent is expected to be at one time, in the road frame.
 *
 * @param s in metres; it grows along a path, and does not wrap at the start line
 * @param d in metres
 * @param speed over the ground, in m/s
 * @param alongSpread the standard deviation of s, in metres
 * @param acrossSpread the standard deviation of d, in metres
 */
public record PredictedPoint(double s, double d, double speed, double alongSpread, double acrossSpread) {}
