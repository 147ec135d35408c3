package org.hotlap.api.road;

/** A place in the road frame, in metres. */
public record RoadPoint(double s, double d) {}
