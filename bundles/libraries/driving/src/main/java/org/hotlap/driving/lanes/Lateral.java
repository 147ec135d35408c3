package org.hotlap.driving.lanes;

/** The d of a path at one place, and its first and second derivatives by s. */
public record Lateral(double offset, double rate, double bend) {}
