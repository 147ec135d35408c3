package org.hotlap.track.internal.frame;

/**
 * The road on either side of its reference line, at evenly spaced stations.
 *
 * @param left the widths in metres
 * @param height of the reference line, in metres
 */
public record CrossSections(double[] left, double[] right, double[] banking, double[] height) {}
